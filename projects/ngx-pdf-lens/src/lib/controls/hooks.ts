import { inject, Injectable, InjectionToken, Injector, signal, type TemplateRef } from '@angular/core';

/** What a `customThumbnail` template can bind. */
export interface PdfThumbnailContext {
  /** The page's number. */
  readonly $implicit: number;
  readonly label: string;
  readonly current: boolean;
}

/** Where a shy button stands. With no provider it is a child of the viewer, and the toolbar finds it a place. */
export const SHY_PLACE = new InjectionToken<'in-place' | 'menu'>('ShyPlace');

/** Marks the services that controls use while they are bound to no viewer. */
export const NO_VIEWER = new InjectionToken<true>('NoViewer');

export const IN_PLACE = { provide: SHY_PLACE, useValue: 'in-place' };

/** The templates that replace something deep inside the viewer. */
@Injectable()
export class Hooks {
  /** Lets a template that is declared outside the viewer inject its services. */
  readonly injector = Injector.create({ providers: [IN_PLACE], parent: inject(Injector) });

  readonly findbarButtons = signal<TemplateRef<unknown> | undefined>(undefined);
  readonly findbarInputArea = signal<TemplateRef<unknown> | undefined>(undefined);
  readonly thumbnail = signal<TemplateRef<PdfThumbnailContext> | undefined>(undefined);
}
