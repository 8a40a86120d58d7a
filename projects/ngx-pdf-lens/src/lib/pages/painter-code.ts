import { lazy } from '../core/lazy';

export const painterCode = lazy('The code for the pages', () => import('./painter'));
