import { inject } from '@angular/core';
import { PdfDocument, PdfFindController, PdfPanels, type ɵPluginAction } from 'ngx-pdf-lens';
import { Commands, type Tool } from './commands';
import { injectTexts } from './messages';
import { MarkStore } from './store';

export const TAB = 'redaction';
export const ICON = 'M3 4.5h14M3 15.5h9M14.5 10H17M3 8.5h8.5v3H3ZM3 10h8.5';

/** The redaction's buttons. The first opens its tab, and the others stand in that. */
export function injectActions(): readonly ɵPluginAction[] {
  const commands = inject(Commands);
  const store = inject(MarkStore);
  const file = inject(PdfDocument);
  const find = inject(PdfFindController);
  const panels = inject(PdfPanels);
  const t = injectTexts();

  const isOpen = () => panels.sidebarOpen() && panels.sidebarView() === TAB;
  const toggle = (tool: Tool) => commands.tool.update((current) => (current === tool ? null : tool));
  const action = (
    name: 'redact' | 'text' | 'area' | 'page' | 'matches' | 'undo' | 'redo' | 'export',
    path: string,
    run: () => unknown,
    { applies = (): boolean => true, ...more }: Partial<ɵPluginAction> & { applies?: () => boolean } = {},
  ): ɵPluginAction => ({
    name: `redaction.${name}`,
    path,
    run,
    label: () => t(`redaction.${name}`),
    isEnabled: () => commands.allowed() && applies(),
    defaults: { section: 'end', order: 1095, priority: 35 },
    ...more,
  });
  return [
    action('redact', ICON, () => (isOpen() ? panels.setSidebarOpen(false) : panels.showSidebar(TAB)), {
      isInToolbar: true,
      isPressed: isOpen,
    }),
    action(
      'text',
      'M4.5 6V4h11v2M10 4v12M7.5 16h5',
      async () => (await commands.markSelection()) || toggle('text'),
      {
        isPressed: () => commands.tool() === 'text',
        isForSelection: true,
      },
    ),
    action('area', 'M3.5 7V3.5H7M13 3.5h3.5V7M16.5 13v3.5H13M7 16.5H3.5V13', () => toggle('area'), {
      isPressed: () => commands.tool() === 'area',
    }),
    action('page', 'M11.5 2.5h-7v15h11v-11ZM7.5 9l5 5M12.5 9l-5 5', () => commands.markPage()),
    action(
      'matches',
      'M8.5 3a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11ZM12.5 12.5 17 17M6 8.5h5M8.5 6v5',
      () => commands.markMatches(),
      {
        applies: () => find.matches().length > 0,
      },
    ),
    action('undo', 'M7 4.5 3.5 8 7 11.5M3.5 8h9a4 4 0 0 1 0 8H9', () => store.travel('undo'), {
      applies: () => store.steps.undo().length > 0,
    }),
    action('redo', 'M13 4.5 16.5 8 13 11.5M16.5 8h-9a4 4 0 0 0 0 8H11', () => store.travel('redo'), {
      applies: () => store.steps.redo().length > 0,
    }),
    action('export', 'M10 3v9M6.5 8.5 10 12l3.5-3.5M4 13v3.5h12V13', () => commands.download(), {
      applies: () => store.marks().length > 0 && file.allows('download'),
    }),
  ];
}
