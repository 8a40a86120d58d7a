import { computed, inject, Injectable } from '@angular/core';
import type { PagePoint } from 'ngx-pdf-lens';
import { widthOf } from '../drawing/fonts';
import { decodePicture } from '../drawing/pictures';
import { labelOf } from '../kinds/stamp';
import { injectDates, injectTexts } from '../messages';
import { dataUrlOf, now, RED } from '../model/fields';
import { EditorState } from '../state';
import type { PdfStamp } from '../types';
import { Placement } from './placement';

const GREEN = '#0b7a43';
const BLUE = '#1d5fd6';
/** The names are PDF's. */
const STANDARD = {
  Approved: GREEN,
  NotApproved: RED,
  Draft: BLUE,
  Final: GREEN,
  Confidential: RED,
  ForComment: BLUE,
};
/** In points. */
const HEIGHT = 44;
const PICTURE_SIDE = 140;

export const STANDARD_STAMPS: readonly PdfStamp[] = Object.keys(STANDARD).map((name) => ({ name }));

const isStandard = (name: string): name is keyof typeof STANDARD => Object.hasOwn(STANDARD, name);

/** The stamps on offer, and the placing of one. */
@Injectable()
export class Stamps {
  private readonly state = inject(EditorState);
  private readonly placement = inject(Placement);
  private readonly t = injectTexts();
  private readonly date = injectDates();

  readonly all = computed(() =>
    this.state.inputs.stamps().map((stamp) => {
      const { name } = stamp;
      const usual = isStandard(name)
        ? { label: this.t(`editor.stamp${name}`), color: STANDARD[name] }
        : { label: labelOf(name), color: RED };
      return { ...stamp, label: stamp.label ?? usual.label, color: stamp.color ?? usual.color };
    }),
  );
  readonly chosen = computed(
    () => this.all().find(({ name }) => name === this.state.settings().stamp) ?? this.all().at(0),
  );

  async place(at: PagePoint): Promise<void> {
    const { state } = this;
    const session = state.session();
    const stamp = this.chosen();
    if (!stamp) return;
    const { name, label, color, image, dated = true } = stamp;
    const detail = dated ? [state.author(), this.date(now())].filter(Boolean).join(', ') : '';
    const [width, height] = image ? await sizeOfPicture(image) : sizeOfLabel(label, detail);
    if (session !== state.session()) return;
    const look = image
      ? { kind: 'image', image, altText: label }
      : { kind: 'stamp', name, label, color, detail };
    state.add([state.make('stamp', at.page, { ...look, ...this.placement.fit(at, width, height, 0.9) })]);
  }
}

function sizeOfLabel(label: string, detail: string): number[] {
  const font = { family: 'sans-serif' } as const;
  const labelWidth = widthOf(label.toUpperCase(), { ...font, bold: true }) * (detail ? 0.42 : 0.55);
  const height = detail ? HEIGHT : HEIGHT * 0.75;
  return [height * Math.max(2, labelWidth + 0.6, widthOf(detail, font) * 0.2 + 0.5), height];
}

async function sizeOfPicture(url: string): Promise<number[]> {
  const bitmap = await decodePicture(dataUrlOf('image', url, 'image/'));
  const sides = [bitmap.width, bitmap.height];
  bitmap.close();
  return sides.map((side) => (side * PICTURE_SIDE) / Math.max(...sides));
}
