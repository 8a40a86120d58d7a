import { afterNextRender, ElementRef, inject, Injectable, signal, untracked } from '@angular/core';
import { injectLifetime } from '../core/lifetime';
import { PdfEvents } from '../core/events';
import { DocumentState } from '../document/state';
import { PdfPages } from './pages';

/** Shows one page at a time on the whole screen. The zoom and layout from before are untouched, and return after. */
@Injectable()
export class PdfPresentation {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly documentState = inject(DocumentState);
  private readonly pages = inject(PdfPages);
  private readonly hasFullscreen = signal(false);

  /** Whether a presentation is running. */
  readonly active = this.pages.isPresenting.asReadonly();
  /** Whether this browser, in this frame, lets an element fill the screen. */
  readonly supported = this.hasFullscreen.asReadonly();

  constructor() {
    const signal = injectLifetime();
    inject(PdfEvents)
      .on('failed')
      .subscribe(() => void this.stop());
    afterNextRender(() => {
      this.hasFullscreen.set(document.fullscreenEnabled);
      const left = () => this.host.matches(':fullscreen') || this.pages.isPresenting.set(false);
      this.host.addEventListener('fullscreenchange', left, { signal });
    });
  }

  /** Starts, and resolves to whether it did. Browsers allow it only in answer to a click or a key. */
  async start(): Promise<boolean> {
    if (!untracked(this.documentState.current)) return false;
    try {
      await this.host.requestFullscreen();
    } catch {
      return false;
    }
    this.pages.isPresenting.set(true);
    this.pages.focus();
    return true;
  }

  /** Ends the presentation. */
  async stop(): Promise<void> {
    if (untracked(this.active)) await document.exitFullscreen();
  }
}
