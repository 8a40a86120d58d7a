import { computed, effect, inject, Injectable, signal, type Type } from '@angular/core';
import { Actions } from '../controls/actions';
import { PdfPanels } from '../controls/panels';
import { messageOf, PdfError } from '../core/error';
import type { DialogKind } from '../dialogs/dialogs';
import { CertificationGate } from '../document/certification';
import { PasswordGate } from '../document/password-gate';
import { DocumentState } from '../document/state';
import { PdfLinks } from '../pages/links';
import { PdfPrinter } from '../print/printer';

/** Knows which dialog is due, and fetches its code. */
@Injectable()
export class DialogHost {
  private readonly passwords = inject(PasswordGate);
  private readonly documentState = inject(DocumentState);
  private readonly certification = inject(CertificationGate);
  private readonly actions = inject(Actions);
  private readonly links = inject(PdfLinks);
  private readonly panels = inject(PdfPanels);
  private readonly printer = inject(PdfPrinter);
  private readonly component = signal<Type<unknown> | null>(null);

  private readonly kind = computed<DialogKind | null>(() => {
    if (this.passwords.request()) return 'password';
    if (this.actions.fileToConfirm()) return 'unsaved';
    if (this.certification.isAsking()) return 'certified';
    if (this.links.urlToConfirm()) return 'link';
    if (this.printer.progress()) return 'print';
    return this.panels.propertiesOpen() ? 'properties' : null;
  });

  readonly shown = computed(() => {
    const component = this.component();
    const kind = this.kind();
    return component && kind && { component, inputs: { kind } };
  });

  constructor() {
    effect(() => {
      if (!this.kind()) return;
      import('../dialogs/dialogs').then(
        ({ Dialogs }) => this.component.set(Dialogs),
        (cause: unknown) =>
          this.documentState.report(
            new PdfError(
              'assets-missing',
              `A dialog could not be loaded (${messageOf(cause)}). Reload the page.`,
              cause,
            ),
          ),
      );
    });
  }
}
