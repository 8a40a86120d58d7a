import {
  booleanAttribute,
  DestroyRef,
  Directive,
  inject,
  Injectable,
  input,
  TemplateRef,
} from '@angular/core';
import { Registry } from '../core/lifetime';
import type { PdfRotation } from '../core/types';

/** What a `pdfPageOverlay` template can bind. */
export interface PdfPageOverlayContext {
  /** The page's number. */
  readonly $implicit: number;
  readonly scale: number;
  readonly rotation: PdfRotation;
}

@Injectable()
export class Overlays extends Registry<PdfPageOverlay> {
  readonly onArea = new Registry<TemplateRef<unknown>>();
}

/**
 * Renders a template over the page area as a whole, where it does not scroll. Position its content absolutely.
 *
 * ```html
 * <ng-template pdfAreaOverlay><p style="position: absolute; bottom: 0">Draft</p></ng-template>
 * ```
 */
@Directive({ selector: 'ng-template[pdfAreaOverlay]' })
export class PdfAreaOverlay {
  constructor() {
    inject(Overlays).onArea.add(inject(TemplateRef), inject(DestroyRef));
  }
}

/**
 * Draws a template over each page near the view. It covers the page as at rotation 0, and is zoomed and turned with
 * it, so a `PageRect` maps to percentages.
 *
 * ```html
 * <ng-template pdfPageOverlay let-page>…</ng-template>
 * ```
 */
@Directive({ selector: 'ng-template[pdfPageOverlay]' })
export class PdfPageOverlay {
  /** @internal */
  readonly template = inject<TemplateRef<PdfPageOverlayContext>>(TemplateRef);

  /** Whether colours tint the page like a marker pen, and leave its text black. */
  readonly tint = input(false, { transform: booleanAttribute });

  constructor() {
    inject(Overlays).add(this, inject(DestroyRef));
  }

  /** Types the template's variables. */
  static ngTemplateContextGuard(_: PdfPageOverlay, context: unknown): context is PdfPageOverlayContext {
    return !!context;
  }
}
