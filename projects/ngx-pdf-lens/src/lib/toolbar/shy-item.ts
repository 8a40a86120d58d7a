import type { Signal, TemplateRef } from '@angular/core';
import type { PdfControlConfig } from './control-config';
import type { BuiltInControl } from './shy-inputs';

export type ShyConfig = Required<Omit<PdfControlConfig, 'icon'>> & Pick<PdfControlConfig, 'icon'>;

/** A shy element, as the toolbar and the menu see it. */
export interface ShyItem {
  readonly kind: 'action' | 'separator';
  readonly isProjected: boolean;
  /** The built-in or plugin's control whose face it is. */
  readonly control: BuiltInControl | null;
  readonly isMenuToggle: Signal<boolean>;
  readonly config: Signal<ShyConfig>;
  /** `'wherever-it-fits'` is settled by measuring. */
  readonly place: Signal<'toolbar' | 'menu' | 'wherever-it-fits' | 'nowhere'>;
  readonly element: Signal<HTMLElement | undefined>;
  readonly toolbarForm: Signal<TemplateRef<unknown> | undefined>;
  readonly menuForm: Signal<TemplateRef<unknown> | undefined>;
}

export const byOrder = (a: ShyItem, b: ShyItem) => a.config().order - b.config().order;
