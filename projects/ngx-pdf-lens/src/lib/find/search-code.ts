import { lazy } from '../core/lazy';

export const searchCode = lazy('The code for searching', () => import('./searching'));
