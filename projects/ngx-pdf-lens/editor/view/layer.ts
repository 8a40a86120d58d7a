import { ChangeDetectionStrategy, Component, computed, effect, inject, input } from '@angular/core';
import type { PdfRotation, PdfSignatureField } from 'ngx-pdf-lens';
import { Typing } from '../input/typing';
import { injectTexts } from '../messages';
import { contains, middleOf } from '../model/geometry';
import { isShown } from '../model/review';
import { EditorState } from '../state';
import { TOOLS } from '../tools';
import { Frames } from './frames';
import { Pins } from './pins';
import { placeStyle } from './place-style';
import { TextBox } from './text-box';

/** What the reader can press on one page: the sheet that a tool draws on, signature fields, frames and pins. */
@Component({
  selector: 'pdf-editor-layer',
  imports: [Frames, Pins, TextBox],
  template: `
    @if (space(); as space) {
      <div class="pdf-editor-sheet" [class.pdf-editor-draws]="draws()" [attr.data-tool]="state.tool()"></div>
      @for (field of emptyFields(); track $index) {
        <button
          type="button"
          class="pdf-editor-signature-field"
          [style]="placeStyle(field.box)"
          [title]="t('editor.signHere')"
          [attr.aria-label]="t('editor.signField', { name: field.label })"
          (click)="sign(field)"
        >
          <span [style.rotate.deg]="-rotation()">{{ t('editor.signHere') }}</span>
        </button>
      }
      <pdf-editor-pins [page]="page()" [rotation]="rotation()" />
      <pdf-editor-frames [space]="space" [rotation]="rotation()" />
      @if (typing.text(); as text) {
        @if (text.page === page()) {
          <pdf-editor-text-box [text]="text" [space]="space" />
        }
      }
    }
  `,
  host: { '[style.--_pdf-page-points]': 'space()?.width' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EditorLayer {
  readonly page = input.required<number>();
  readonly rotation = input.required<PdfRotation>();
  readonly signatureFields = input.required<readonly PdfSignatureField[]>();

  protected readonly state = inject(EditorState);
  protected readonly typing = inject(Typing);
  protected readonly t = injectTexts();
  protected readonly placeStyle = placeStyle;

  protected readonly space = computed(() => this.state.session()?.loadedSpace(this.page()));
  protected readonly draws = computed(() => {
    const tool = this.state.tool();
    return !!tool && !TOOLS[tool].usesText;
  });
  protected readonly emptyFields = computed(() => {
    const tool = this.state.tool();
    if (!this.state.offers('signature') || (tool && tool !== 'signature')) return [];
    const onPage = this.state.session()?.store.onPage(this.page()) ?? [];
    const signatures = onPage.filter(
      (one) => (one.kind === 'signature' || one.kind === 'image') && isShown(one),
    );
    return this.signatureFields().filter(
      ({ page, box, signed, readOnly }) =>
        page === this.page() &&
        !signed &&
        !readOnly &&
        !signatures.some((one) => contains(box, middleOf(one.box))),
    );
  });

  constructor() {
    // A page that cannot be read gets no layer, and the page area reports the cause.
    effect(
      () =>
        void this.state
          .session()
          ?.loadSpace(this.page())
          .catch(() => undefined),
    );
  }

  protected sign(field: PdfSignatureField): void {
    const [x, y] = middleOf(field.box);
    this.state.whenAgreed(() =>
      this.state.question.set({ kind: 'signature', at: { page: field.page, x, y }, field }),
    );
  }
}
