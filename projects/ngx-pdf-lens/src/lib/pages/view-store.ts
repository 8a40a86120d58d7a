import { Injectable, type Type } from '@angular/core';
import type { PdfFeature } from '../core/options';
import type { PdfViewState } from './view-state';

const PREFIX = 'ngx-pdf-lens:view:';

export class LocalViewStore implements PdfViewStore {
  load(key: string): unknown {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? 'null');
  }

  save(key: string, state: PdfViewState): void {
    localStorage.setItem(PREFIX + key, JSON.stringify(state));
  }
}

/** Where the `rememberView` option keeps views: `localStorage` unless replaced. Its failures never stop a viewer. */
@Injectable({ providedIn: 'root', useFactory: () => new LocalViewStore() })
export abstract class PdfViewStore {
  /** What was saved under a key, or nothing, at once or as a promise. */
  abstract load(key: string): unknown;
  /** Keeps a view under a key. */
  abstract save(key: string, state: PdfViewState): void | Promise<void>;
}

/** Keeps remembered views in a store of the app's. */
export function withViewStore(store: Type<PdfViewStore>): PdfFeature {
  return { providers: [{ provide: PdfViewStore, useClass: store }] };
}
