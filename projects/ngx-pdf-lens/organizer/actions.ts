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

  const chooseFiles = () => {
    const picker = document.createElement('input');
    Object.assign(picker, { type: 'file', accept: 'application/pdf,.pdf', multiple: true });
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
      name: 'organizer.merge',
      path: 'M11.5 2.5h-7v15h11v-11ZM10 8.5v5M7.5 11h5',
      applies: () => true,
      run: () => chooseFiles(),
    },
    {
      name: 'organizer.extract',
      path: 'M13.5 6.5v-.5L10 2.5H3.5v15h10V16M8.5 11.25H18M15.5 8.75l2.5 2.5-2.5 2.5',
      applies: () => file.allows('download'),
      run: () => commands.extract(),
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
