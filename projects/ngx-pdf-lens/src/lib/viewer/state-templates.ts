import { DestroyRef, Directive, inject, Injectable, TemplateRef } from '@angular/core';
import type { PdfError } from '../core/error';
import type { PdfProgressEvent } from '../core/events';
import { Registry } from '../core/lifetime';

@Injectable()
export class StateTemplates {
  readonly loading = new Registry<TemplateRef<unknown>>();
  readonly empty = new Registry<TemplateRef<unknown>>();
  readonly error = new Registry<TemplateRef<unknown>>();
}

const register = (state: keyof StateTemplates) =>
  inject(StateTemplates)[state].add(inject(TemplateRef), inject(DestroyRef));

/**
 * Shows while a document loads, in place of the progress bar.
 *
 * ```html
 * <ng-template pdfLoadingState let-progress>{{ progress?.loaded }} bytes</ng-template>
 * ```
 */
@Directive({ selector: 'ng-template[pdfLoadingState]' })
export class PdfLoadingState {
  constructor() {
    register('loading');
  }

  /** Types the template's variables. */
  static ngTemplateContextGuard(
    _: PdfLoadingState,
    context: unknown,
  ): context is { $implicit: PdfProgressEvent | null } {
    return !!context;
  }
}

/** Shows while there is no `src`. */
@Directive({ selector: 'ng-template[pdfEmptyState]' })
export class PdfEmptyState {
  constructor() {
    register('empty');
  }
}

/**
 * Shows when a document could not be opened.
 *
 * ```html
 * <ng-template pdfErrorState let-error>{{ error.code }}</ng-template>
 * ```
 */
@Directive({ selector: 'ng-template[pdfErrorState]' })
export class PdfErrorState {
  constructor() {
    register('error');
  }

  /** Types the template's variables. */
  static ngTemplateContextGuard(_: PdfErrorState, context: unknown): context is { $implicit: PdfError } {
    return !!context;
  }
}
