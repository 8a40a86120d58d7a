import { inject, Injectable } from '@angular/core';
import { type PagePoint, PdfScreen, ɵfocusedBeside, ɵfocusedElement, ɵselectionBeside } from 'ngx-pdf-lens';
import { checked } from '../checked';
import { readJson, writeJson } from '../formats/json';
import { extentOf, mapPlace } from '../model/annotation';
import { fieldsOf, newId, now } from '../model/fields';
import { unionOf } from '../model/geometry';
import { editOf } from '../model/store';
import { unlessClosed } from '../panels/unless-closed';
import type { PdfPoint } from '../shapes';
import { EditorState } from '../state';
import { Commands } from './commands';
import { isInField } from './keys';
import { Placement } from './placement';
import { shiftWithin } from './reshape';

const TYPE = 'application/x-ngx-pdf-lens-annotations';
/** In points: how far a copy lies from what it would cover. */
const OFFSET = 12;

const isImage = ({ type }: { type: string }) => type.startsWith('image/');

/** Copying and pasting annotations, and pasting and dropping images. Each goes only to its own viewer. */
@Injectable()
export class ClipboardInput {
  private readonly state = inject(EditorState);
  private readonly commands = inject(Commands);
  private readonly placement = inject(Placement);
  private readonly screen = inject(PdfScreen);

  listen(viewer: HTMLElement, signal: AbortSignal): void {
    // The target of these is where the selection is, which may be in another viewer than the focus.
    const isOurs = (event: Event) =>
      this.state.canEdit() &&
      viewer.contains(ɵfocusedBeside(viewer)) &&
      !isInField(ɵfocusedElement()) &&
      !event.defaultPrevented;
    for (const type of ['copy', 'cut'] as const)
      document.addEventListener(type, (event) => isOurs(event) && this.copy(event, viewer), { signal });
    document.addEventListener('paste', (event) => isOurs(event) && this.paste(event), { signal });

    const carriesImage = ({ dataTransfer }: DragEvent) =>
      this.state.offers('image') &&
      [...(dataTransfer?.items ?? [])].some((item) => item.kind === 'file' && isImage(item));
    const dropped = (event: DragEvent) => {
      const file = carriesImage(event) && [...(event.dataTransfer?.files ?? [])].find(isImage);
      if (file) this.takeImage(event, file, this.screen.pointAt(event.clientX, event.clientY));
    };
    // The viewer opens a dropped file only if nobody has prevented the default.
    viewer.addEventListener('dragover', (event) => carriesImage(event) && event.preventDefault(), {
      signal,
      capture: true,
    });
    viewer.addEventListener('drop', dropped, { signal, capture: true });
  }

  private copy(event: ClipboardEvent, viewer: HTMLElement): void {
    const selection = this.state.selection();
    if (!selection.length || !this.state.document.allows('copy') || ɵselectionBeside(viewer)) return;
    event.preventDefault();
    event.clipboardData?.setData(TYPE, writeJson(selection));
    if (event.type === 'cut') this.commands.delete();
  }

  private paste(event: ClipboardEvent): void {
    const file = [...(event.clipboardData?.files ?? [])].find(isImage);
    const json = event.clipboardData?.getData(TYPE);
    if (json) {
      event.preventDefault();
      this.state.whenAgreed(() => void unlessClosed(() => this.addCopies(json)));
    } else if (file && this.state.tool() && this.state.offers('image')) {
      this.takeImage(event, file);
    }
  }

  private takeImage(event: Event, file: File, at?: PagePoint | null): void {
    event.preventDefault();
    this.state.whenAgreed(() =>
      this.state.question.set({ kind: 'image', file, at: at ?? this.placement.middle() }),
    );
  }

  /** Copies are the reader's own, on the current page, with no thread. */
  private async addCopies(json: string): Promise<void> {
    const { state } = this;
    const session = state.requireSession();
    const { page } = this.placement.middle();
    const originals = (await readJson(json)).map((entry) => fieldsOf('annotation', entry));
    const ids = new Map(originals.map(({ id }) => [id, newId()]));
    const own = {
      page,
      author: state.author(),
      created: now(),
      modified: null,
      replies: [],
      states: [],
      state: 'none',
      locked: false,
      otherFlags: undefined,
    };
    const read = originals.map((one) =>
      checked(session, { ...one, ...own, id: ids.get(one['id']), group: ids.get(one['group']) }, ''),
    );
    let copies = (await Promise.all(read)).filter((one) => state.canSelect(one));
    const covers = () =>
      session.store
        .onPage(page)
        .some(({ box }) => Math.hypot(box.x - copies[0].box.x, box.y - copies[0].box.y) < 0.002);
    while (copies.length && covers()) {
      const [dx, dy] = shiftWithin(
        unionOf(copies.map(extentOf)),
        session.spaceOf(page).fromView([OFFSET, OFFSET]),
      );
      if (dx + dy < 0.002) break;
      const shift = ([x, y]: PdfPoint): PdfPoint => [x + dx, y + dy];
      copies = copies.map((one) => ({ ...one, ...mapPlace(one, shift) }));
    }
    session.commit(editOf(copies));
    state.select(copies);
  }
}
