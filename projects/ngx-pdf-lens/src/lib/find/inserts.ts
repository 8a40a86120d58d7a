import { inject, Injectable, NgZone, untracked } from '@angular/core';
import { untilAborted } from '../core/async';
import { mergeLineRects, rectFromPdfPoints } from '../core/geometry';
import type { PageRect, PageSize, TextRange } from '../core/types';
import type { OpenDocument } from '../document/load';
import { DocumentState } from '../document/state';
import { sizeOf } from '../engine/page-size';
import type { FileInsert, Insert } from '../engine/reading';
import { shownValue, xfaFieldsOf } from '../engine/seam/field-text';
import { runJob } from '../engine/worker-jobs';
import { PdfPages } from '../pages/pages';
import { placesCode } from '../document/text/places-code';
import { Readings } from '../document/text/readings';
import type { FindMatch } from './types';

/** In fractions of the page: a label's baseline may lie this far below its field. */
const SAME_ROW = 0.004;

function onPage(insert: FileInsert, size: PageSize): Insert {
  const rectOf = ([x, y, right, top]: readonly number[]) =>
    rectFromPdfPoints({ x, y, width: right - x, height: top - y }, size);
  return { ...insert, box: rectOf(insert.box), glyphs: insert.glyphs?.map((box) => box && rectOf(box)) };
}

/** The offset in a page's text at which a box stands: behind the nearest words to its left, or else above it. */
export function offsetAt(places: Float32Array, box: PageRect | undefined): number {
  let offset = 0;
  let nearest = Infinity;
  for (let index = 0; box && index < places.length; index += 3) {
    const across = box.x - places[index + 1];
    const above = box.y - places[index + 2];
    const isInRow = above <= 0 && -above < Math.min(box.height, 0.03) + SAME_ROW;
    if (isInRow ? across < 0 : above < 0) continue;
    const distance = isInRow ? across / 100 : 0.01 + above + (across < 0 ? -across / 10 : across / 20);
    if (distance >= nearest) continue;
    nearest = distance;
    offset = places[index];
  }
  return offset;
}

/** The fields, annotations and comments of the pages, with the reader's changes. */
@Injectable()
export class Inserts {
  private readonly documentState = inject(DocumentState);
  private readonly pages = inject(PdfPages);
  private readonly readings = inject(Readings);
  private readonly zone = inject(NgZone);
  private readonly inFiles = new WeakMap<OpenDocument, Map<number, Promise<readonly Insert[]>>>();

  /** A quick test, which spares most pages of a long search the asking. */
  mayBeOn(page: number): boolean {
    return !!this.documentState.require().annotations || this.readings.ifRead(page)?.hasAnnotations !== false;
  }

  /** As they are now. */
  async on(page: number): Promise<Insert[]> {
    const open = this.documentState.require();
    const inFile = (number: number) => this.inFile(open, number);
    const all = await (open.annotations?.insertsOn(page, inFile) ?? inFile(page));
    return all.flatMap((insert) => {
      const text = insert.source === 'field' ? shownValue(open.proxy, insert) : insert.text;
      if (!text.trim()) return [];
      return text === insert.text ? insert : { ...insert, text, glyphs: undefined };
    });
  }

  /** Where a match in one of them is. Unless its characters' places are known, that is all of it. */
  async rectsOf({ page, source, origin }: FindMatch): Promise<PageRect[]> {
    const insert = (await this.on(page)).find((one) => one.source === source && one.id === origin?.id);
    if (!insert || !origin) return [];
    const isStill = ({ start, end }: TextRange) =>
      insert.text.slice(start, end) === origin.text.slice(start, end);
    if (!isStill(origin)) return [];
    const { controlOf, rectsInControl } = await placesCode.load();
    const element = this.pages.elementOf(page);
    const control = source === 'field' && element && controlOf(element, insert.id);
    const rects = control
      ? rectsInControl(control, insert.text, origin, {
          page,
          element,
          rotation: untracked(this.pages.rotation),
        })
      : (insert.glyphs?.slice(origin.start, origin.end).flatMap((box) => box ?? []) ?? []);
    return rects.length ? mergeLineRects(rects) : [insert.box ?? []].flat();
  }

  private async inFile(open: OpenDocument, page: number): Promise<readonly Insert[]> {
    if (!(await this.readings.own(page)).hasAnnotations) return [];
    const { proxy, signal, interruptions } = open;
    const read = async () => {
      const pdfPage = await proxy.getPage(page);
      if (proxy.isPureXfa) return xfaFieldsOf(await pdfPage.getXfa());
      return (await runJob(proxy, 'readInserts', page)).map((insert) => onPage(insert, sizeOf(pdfPage)));
    };
    const known = this.inFiles.get(open) ?? new Map<number, Promise<readonly Insert[]>>();
    this.inFiles.set(open, known);
    const forget = () => {
      // The worker reports a script that it lacks, and the page's own text is still searched.
      known.delete(page);
      return [];
    };
    const reading = known.get(page) ?? this.zone.runOutsideAngular(read).catch(forget);
    known.set(page, reading);
    return interruptions.guard(untilAborted(reading, signal));
  }
}
