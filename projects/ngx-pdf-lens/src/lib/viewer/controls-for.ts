import {
  computed,
  createEnvironmentInjector,
  DestroyRef,
  Directive,
  ElementRef,
  EnvironmentInjector,
  inject,
  Injector,
  input,
  type Provider,
  type ProviderToken,
  untracked,
} from '@angular/core';
import { IN_PLACE, NO_VIEWER } from '../controls/hooks';
import { useStyles } from '../controls/use-styles';
import { Keyboard } from './keyboard';
import { VIEWER_PROVIDERS } from './providers';
import { standInFor } from './stand-in';
import { ViewerStyles } from './styles';
import type { PdfViewer } from './viewer';

const CONTROLS =
  '.pdf-bar, .pdf-control, pdf-shy-button, pdf-findbar, pdf-find-input-area, pdf-search-input-field';

function standInProviders(): Provider[] {
  return VIEWER_PROVIDERS.flat().map(
    (provider: ProviderToken<object> | { provide: ProviderToken<object> }) => {
      const provide = 'provide' in provider ? provider.provide : provider;
      return { provide, useFactory: () => inject(PdfControlsFor).standInFor(provide) };
    },
  );
}

/**
 * Lets controls, shy buttons and the findbar's parts stand outside a viewer. The viewer can change, or be absent.
 *
 * ```html
 * <header [pdfControlsFor]="viewer"><pdf-paging-area /><pdf-find-input-area /></header>
 * <pdf-viewer #viewer src="report.pdf" [controls]="{ toolbar: 'hidden' }" />
 * ```
 */
@Directive({
  selector: '[pdfControlsFor]',
  providers: [IN_PLACE, standInProviders()],
  host: {
    class: 'pdf-controls',
    '[attr.data-pdf-theme]': 'pdfControlsFor()?.theme()',
    '(keydown)': 'keyPressed($event)',
  },
})
export class PdfControlsFor {
  /** The viewer that the controls inside belong to. */
  readonly pdfControlsFor = input<PdfViewer | null | undefined>();

  private readonly injector = inject(Injector);
  /** The services of a viewer with no document. Controls are made before any input is set, and need some. */
  private readonly idle = createEnvironmentInjector(
    [
      VIEWER_PROVIDERS,
      { provide: NO_VIEWER, useValue: true },
      { provide: ElementRef, useValue: inject(ElementRef) },
    ],
    inject(EnvironmentInjector),
  );

  constructor() {
    useStyles(ViewerStyles);
    inject(DestroyRef).onDestroy(() => this.idle.destroy());
  }

  /** @internal */
  standInFor(token: ProviderToken<object>): object {
    const service = computed(() => {
      const services = this.pdfControlsFor()?.injector ?? this.idle;
      return untracked(() => services.get(token));
    });
    return standInFor(service, this.injector);
  }

  /** The viewer's shortcuts work in its controls, and not in the rest of the app's header. */
  protected keyPressed(event: KeyboardEvent): void {
    if ((event.target as Element).closest(CONTROLS))
      this.pdfControlsFor()?.injector.get(Keyboard).handle(event);
  }
}
