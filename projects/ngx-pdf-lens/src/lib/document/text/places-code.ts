import { lazy } from '../../core/lazy';

export const placesCode = lazy('The code for placing text', () => import('./places'));
