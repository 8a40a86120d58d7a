import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  input,
  viewChild,
} from '@angular/core';
import { svgOf } from '../drawing/to-svg';
import { drawingOf } from '../kinds';
import { isShown } from '../model/review';
import type { Session } from '../session';
import type { Annotation } from '../types';

/** Makes a parent's children these, and leaves alone those that are in place. */
function reconcile(parent: Element, wanted: readonly Element[]): void {
  const kept = new Set(wanted);
  for (const child of [...parent.children]) if (!kept.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const element of wanted) {
    if (element === next) next = next.nextElementSibling;
    else parent.insertBefore(element, next);
  }
}

/** Draws the annotations of a page that pdf.js does not paint. No template makes them, since there can be thousands. */
@Component({
  selector: 'pdf-editor-figures',
  template: `
    <svg #settled preserveAspectRatio="none" [attr.viewBox]="viewBox()"></svg>
    <svg #drafted preserveAspectRatio="none" [attr.viewBox]="viewBox()"></svg>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Figures {
  readonly session = input.required<Session | null>();
  readonly page = input.required<number>();
  /** Whether it has those that tint the page, or all the others. */
  readonly tints = input.required<boolean>();

  private readonly settled = viewChild.required<ElementRef<SVGElement>>('settled');
  private readonly drafted = viewChild.required<ElementRef<SVGElement>>('drafted');
  private readonly elements = new WeakMap<Annotation, SVGElement>();

  protected readonly viewBox = computed(() => {
    const space = this.session()?.loadedSpace(this.page());
    return space && `0 0 ${space.width} ${space.height}`;
  });

  constructor() {
    afterRenderEffect(() => {
      const session = this.session();
      const drafted = new Set(session?.drafted());
      const isOurs = (one: Annotation) =>
        !drafted.has(one.id) && (one.kind === 'note' || session?.isRedrawn(one));
      this.show(this.settled().nativeElement, session?.store.onPage(this.page()).filter(isOurs) ?? []);
    });
    afterRenderEffect(() => {
      const draft = this.session()?.draft();
      // A field shows the text that is being typed.
      const figures = draft?.typing
        ? [{ ...draft.typing, text: '', richText: undefined }]
        : [...(draft?.edit.values() ?? [])];
      this.show(
        this.drafted().nativeElement,
        figures.filter((one): one is Annotation => one?.page === this.page()),
      );
    });
  }

  private show(svg: SVGElement, annotations: readonly Annotation[]): void {
    const session = this.session();
    const elements = annotations.filter(isShown).flatMap((annotation) => {
      const drawing = session && drawingOf(annotation, session.spaceOf(annotation.page));
      if (!drawing || !!drawing.multiplies !== this.tints()) return [];
      const known = this.elements.get(annotation);
      if (known) return known;
      const element = svgOf(drawing, session.pictures);
      element.dataset['kind'] = annotation.kind;
      if (annotation.altText) Object.assign(element, { role: 'img', ariaLabel: annotation.altText });
      this.elements.set(annotation, element);
      return element;
    });
    reconcile(svg, elements);
  }
}
