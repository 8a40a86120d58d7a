import { type ApplicationConfig, provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideRouter } from '@angular/router';
import { provideServiceWorker } from '@angular/service-worker';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideServiceWorker('ngsw-worker.js', {
      enabled: location.search === '?pwa',
      registrationStrategy: 'registerImmediately',
    }),
    provideRouter([
      { path: '', loadComponent: () => import('./report').then(({ Report }) => Report) },
      { path: 'counter', loadComponent: () => import('./counter').then(({ Counter }) => Counter) },
      { path: 'copies', loadComponent: () => import('./copies').then(({ Copies }) => Copies) },
      { path: 'shadow', loadComponent: () => import('./shadow').then(({ Shadow }) => Shadow) },
      { path: 'element', loadComponent: () => import('./element').then(({ AsElement }) => AsElement) },
      { path: 'ionic', loadComponent: () => import('./ionic').then(({ Ionic }) => Ionic) },
      { path: 'order', loadComponent: () => import('./order').then(({ Order }) => Order) },
    ]),
  ],
};
