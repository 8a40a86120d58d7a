import { afterEveryRender, Directive, ElementRef, inject, input } from '@angular/core';

/** Mirrors another element's children. Projected content can be in one place only, and a toolbar keeps it to measure. */
@Directive({ selector: '[pdfCopyOf]' })
export class CopyOf {
  readonly pdfCopyOf = input.required<HTMLElement>();

  constructor() {
    const copy = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterEveryRender(() => {
      const originals = [...this.pdfCopyOf().childNodes];
      const isSame =
        originals.length === copy.childNodes.length &&
        originals.every((node, index) => node.isEqualNode(copy.childNodes[index]));
      if (!isSame) copy.replaceChildren(...originals.map((node) => node.cloneNode(true)));
    });
  }
}
