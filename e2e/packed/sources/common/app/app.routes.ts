import type { Routes } from '@angular/router';
import { Plain } from './plain';

export const routes: Routes = [
  { path: '', component: Plain },
  { path: 'reports/latest/view', loadComponent: () => import('./full').then(({ Full }) => Full) },
  { path: 'custom', loadComponent: () => import('./custom').then(({ Custom }) => Custom) },
  { path: 'full', loadComponent: () => import('./full').then(({ Full }) => Full) },
  { path: 'scan', loadComponent: () => import('./scan').then(({ Scan }) => Scan) },
  { path: 'deferred', loadComponent: () => import('./deferred').then(({ Deferred }) => Deferred) },
];
