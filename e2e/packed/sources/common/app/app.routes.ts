import type { Routes } from '@angular/router';
import { Plain } from './plain';

export const routes: Routes = [
  { path: '', component: Plain },
  { path: 'reports/latest/view', component: Plain },
  { path: 'custom', loadComponent: () => import('./custom').then(({ Custom }) => Custom) },
  { path: 'deferred', loadComponent: () => import('./deferred').then(({ Deferred }) => Deferred) },
];
