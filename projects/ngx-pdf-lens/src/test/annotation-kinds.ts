export { cellOf, everyKind } from '../../../../e2e/support/annotation-kinds';
