import { By } from '@angular/platform-browser';
import { PdfEditor } from 'ngx-pdf-lens/editor';
import { PdfForm } from 'ngx-pdf-lens/forms';
import { PdfOrganizer } from 'ngx-pdf-lens/organizer';
import { editorsIn } from '../src/test/editor';
import { mount, seeded } from '../src/test/harness';
import { describeJudged, judge } from '../src/test/judges';
import { payslips, pdfOf } from '../src/test/payslips';
import { readWithPdfium } from '../src/test/pdfium';

const BOX = { x: 0.1, y: 0.1, width: 0.05, height: 0.05 };
const slipOf = (name: string) => ({ name, value: `secret${name} value`, notes: [] as string[] });

/** A viewer with three payslips, and a plain model of what its file has to hold after each action. */
async function modelled() {
  const view = await mount(
    '<pdf-viewer [src]="src" pdfForm><pdf-organizer /><pdf-editor /></pdf-viewer>',
    { src: pdfOf(payslips()) },
    { imports: [PdfOrganizer, PdfEditor, PdfForm] },
  );
  const organizer = view.fixture.debugElement.query(By.directive(PdfOrganizer)).componentInstance;
  const [{ annotations }] = editorsIn(view);
  const history = [['Ann', 'Bob', 'Cem'].map(slipOf)];
  const done: string[] = [];
  let now = 0;
  const change = (slips) => history.splice(++now, Infinity, slips);
  const notesOn = async (page: number) =>
    (await annotations.list()).filter((note) => note.page === page && note.comment?.startsWith('Step'));

  const actions = {
    async remove(page, slips) {
      if (slips.length === 1) return;
      await organizer.remove(page);
      change(slips.toSpliced(page - 1, 1));
    },
    async move(page, slips) {
      if (page === 1) return;
      await organizer.move(page, 1);
      change([slips[page - 1], ...slips.toSpliced(page - 1, 1)]);
    },
    async merge(page, slips) {
      const name = `Guest${done.length}`;
      await organizer.merge(pdfOf(payslips([name])), { at: page });
      change(slips.toSpliced(page - 1, 0, slipOf(name)));
    },
    async undo() {
      await organizer.undo();
      now = Math.max(0, now - 1);
    },
    async redo() {
      await organizer.redo();
      now = Math.min(history.length - 1, now + 1);
    },
    async add(page, slips, text) {
      // Several, so that their objects take the same numbers as those that a change of the pages has made.
      for (let count = 0; count < 4; count++) {
        await annotations.add({ kind: 'note', page, box: BOX, comment: text });
        slips[page - 1].notes.push(text);
      }
    },
    async edit(page, slips, text) {
      for (const { id } of await notesOn(page)) await annotations.update(id, { comment: text });
      slips[page - 1].notes.fill(text);
    },
    async erase(page, slips) {
      for (const { id } of await notesOn(page)) await annotations.remove(id);
      slips[page - 1].notes.length = 0;
    },
    async fill(page, slips, text) {
      await view.inject(PdfForm).setValues({ [`pay${slips[page - 1].name}`]: text });
      slips[page - 1].value = text;
    },
  };

  /** Says whether the saved file is then as the model has it. A page past the end counts from the start. */
  const act = async (action: string, wanted = 1) => {
    const page = ((wanted - 1) % history[now].length) + 1;
    done.push(`${action} ${page}`);
    await actions[action](page, history[now], `Step ${done.length}`);
    const { pages } = await readWithPdfium(await view.viewer.exporter.toBlob());
    const saved = pages.map(({ text, form, annotations }) => {
      const name = /secret(\w+) text/.exec(text)?.[1];
      const notes = annotations.filter(
        ({ subtype, contents }) => subtype === 'Text' && /^Step/.test(contents),
      );
      return { name, value: form[`pay${name}`], notes: notes.map(({ contents }) => contents) };
    });
    expect(saved).withContext(done.join(', ')).toEqual(history[now]);
    return JSON.stringify(saved) === JSON.stringify(history[now]);
  };
  return { act, viewer: view.viewer };
}

describe("the organizer's undo and redo", () => {
  for (const steps of [
    'remove 3, undo, add, redo, edit, undo',
    'remove 3, undo, add 3, redo, add, undo, edit, redo, erase, undo',
    'remove 3, move 2, undo, undo, add, redo, redo, edit 2, undo, undo',
    'merge 2, undo, add, fill, redo, edit, fill, undo, edit, redo',
  ]) {
    it(`keep the reader's edits through: ${steps}`, async () => {
      const { act } = await modelled();
      for (const [action, page] of steps.split(', ').map((step) => step.split(' ')))
        await act(action, Number(page ?? 1));
    });
  }

  for (const seed of [1, 2]) {
    it(`keep the reader's edits through random actions from seed ${seed}`, async () => {
      const random = seeded(seed);
      const choices =
        'remove remove move merge undo undo undo undo redo redo redo add add edit edit erase fill'.split(' ');
      const { act } = await modelled();
      for (let step = 0; step < 30; step++) {
        const action = choices[Math.floor(random() * choices.length)];
        if (!(await act(action, 1 + Math.floor(random() * 3)))) break;
      }
    });
  }
});

describeJudged('a file that is annotated after an undo', () => {
  it('is sound, and still starts with the original', async () => {
    const { act, viewer } = await modelled();
    for (const action of ['merge', 'undo', 'add']) await act(action);
    const [original, file] = [pdfOf(payslips()), await viewer.exporter.toBlob()];
    expect((await judge(file)).complaints).toBe('');
    expect(await file.slice(0, original.size).text()).toBe(await original.text());
  });
});
