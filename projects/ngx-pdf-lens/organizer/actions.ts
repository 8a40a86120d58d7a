import { inject } from '@angular/core';
import { PdfDocument, type ɵPluginAction } from 'ngx-pdf-lens';
import { Commands } from './commands';
import { injectTexts } from './messages';
import { PageEditor } from './page-editor';

/** The organizer's buttons. They act on the selected pages, which is the current one unless the reader has picked some. */
export function injectActions(): readonly ɵPluginAction[] {
  const commands = inject(Commands);
  const editor = inject(PageEditor);
  const file = inject(PdfDocument);
  const t = injectTexts();

  const chooseFiles = (accept: string) => {
    const picker = document.createElement('input');
    Object.assign(picker, { type: 'file', accept, multiple: true });
    picker.onchange = () => picker.files?.length && commands.merge([...picker.files]);
    picker.click();
  };
  const buttons = [
    {
      name: 'organizer.moveUp',
      path: 'M10 16V4M5 9l5-5 5 5',
      applies: commands.canMoveUp,
      run: () => commands.step(-1),
    },
    {
      name: 'organizer.moveDown',
      path: 'M10 4v12M5 11l5 5 5-5',
      applies: commands.canMoveDown,
      run: () => commands.step(1),
    },
    {
      name: 'organizer.turnLeft',
      path: 'M4 3.5v4h4M4.3 7.5A6.25 6.25 0 1 1 4 12',
      applies: () => true,
      run: () => commands.rotate(-90),
    },
    {
      name: 'organizer.turnRight',
      path: 'M16 3.5v4h-4M15.7 7.5A6.25 6.25 0 1 0 16 12',
      applies: () => true,
      run: () => commands.rotate(90),
    },
    {
      name: 'organizer.duplicate',
      path: 'M7.5 6.5h9v11h-9ZM4.5 13.5h-1v-11h9v1',
      applies: () => true,
      run: () => commands.duplicate(),
    },
    {
      name: 'organizer.blank',
      path: 'M11.5 2.5h-7v15h11v-11ZM11.5 2.5v4h4',
      applies: () => true,
      run: () => commands.insertBlank(),
    },
    {
      name: 'organizer.pictures',
      path: 'M3 4h14v12H3ZM3 13.5l4.5-4.5 4 4 2-2 3.5 3.5M13 7.5h.01',
      applies: () => true,
      run: () => chooseFiles('image/*'),
    },
    {
      name: 'organizer.merge',
      path: 'M11.5 2.5h-7v15h11v-11ZM10 8.5v5M7.5 11h5',
      applies: () => true,
      run: () => chooseFiles('application/pdf,.pdf'),
    },
    {
      name: 'organizer.extract',
      path: 'M13.5 6.5v-.5L10 2.5H3.5v15h10V16M8.5 11.25H18M15.5 8.75l2.5 2.5-2.5 2.5',
      applies: () => file.allows('download'),
      run: () => void commands.extract(),
    },
    {
      name: 'organizer.delete',
      path: 'M4 5.5h12M8 5.5V3.5h4v2M5.5 5.5l.75 11h7.5l.75-11',
      applies: commands.canDelete,
      run: () => commands.delete(),
    },
    {
      name: 'organizer.undo',
      path: 'M7 4.5 3.5 8 7 11.5M3.5 8h9a4 4 0 0 1 0 8H9',
      applies: () => editor.steps.undo().length > 0,
      run: () => commands.travel('undo'),
    },
    {
      name: 'organizer.redo',
      path: 'M13 4.5 16.5 8 13 11.5M16.5 8h-9a4 4 0 0 0 0 8H11',
      applies: () => editor.steps.redo().length > 0,
      run: () => commands.travel('redo'),
    },
  ] as const;
  return buttons.map(({ name, path, applies, run }, index) => ({
    name,
    path,
    run,
    label: () => t(name),
    isEnabled: () => editor.allowed() && applies(),
    defaults: { section: 'end', order: 1080 + index, priority: 35 },
  }));
}
