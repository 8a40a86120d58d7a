import {
  type ApplicationConfig,
  provideBrowserGlobalErrorListeners,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
} from '@angular/core';
import { provideRouter } from '@angular/router';
import { providePdfLens } from 'ngx-pdf-lens';
import { routes } from './app.routes';

// The query picks the variant, so that one build serves for all.
const query = new URLSearchParams(location.search);
const assetsUrl = query.get('assetsUrl');

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    query.has('zoneless') ? provideZonelessChangeDetection() : provideZoneChangeDetection(),
    provideRouter(routes),
    assetsUrl ? providePdfLens({ assetsUrl }) : [],
  ],
};
