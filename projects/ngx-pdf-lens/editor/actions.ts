import { computed, inject, type Signal } from '@angular/core';
import { PdfPages, type ɵPluginAction } from 'ngx-pdf-lens';
import { Commands } from './input/commands';
import { Markup } from './input/markup';
import { Toolbox } from './input/toolbox';
import { injectTexts } from './messages';
import { PATHS } from './panels/icon';
import { EditorState } from './state';
import { TOOLS } from './tools';
import type { PdfEditorTool } from './types';

const SHAPES: readonly PdfEditorTool[] = [
  'line',
  'arrow',
  'rectangle',
  'ellipse',
  'polygon',
  'polyline',
  'cloud',
  'callout',
];

/** The editor's buttons: its tools, those of its settings bar, and those for selected text. */
export function injectActions(): Signal<readonly ɵPluginAction[]> {
  const state = inject(EditorState);
  const commands = inject(Commands);
  const markup = inject(Markup);
  const toolbox = inject(Toolbox);
  const pages = inject(PdfPages);
  const t = injectTexts();
  const entry = (name: PdfEditorTool | 'undo' | 'redo' | 'delete' | 'markup' | 'shapes') =>
    ({ name: `editor.${name}`, path: PATHS[name], label: () => t(`editor.${name}`) }) as const;
  const submenu = { name: 'editor.tools', path: PATHS.ink, label: () => t('editor.tools') } as const;
  const dropdowns = { markup: entry('markup'), shapes: entry('shapes') };
  const dropdownOf = (tool: PdfEditorTool) =>
    SHAPES.includes(tool)
      ? dropdowns.shapes
      : TOOLS[tool].usesText && tool !== 'highlight'
        ? dropdowns.markup
        : undefined;

  const remove = () => {
    // With no tool on, the bar goes with the selection.
    if (!state.tool()) pages.focus();
    commands.delete();
  };
  const inBar = [
    {
      ...entry('undo'),
      isEnabled: computed(() => commands.readerCanTravel('undo')),
      run: () => commands.travel('undo'),
    },
    {
      ...entry('redo'),
      isEnabled: computed(() => commands.readerCanTravel('redo')),
      run: () => commands.travel('redo'),
    },
    { ...entry('delete'), isEnabled: () => commands.deletable().length > 0, run: remove },
  ].map((action, index) => ({
    ...action,
    submenu,
    defaults: { section: 'end', order: 1070 + index, closeOnClick: false } as const,
  }));

  return computed(() => {
    const tools = state.inputs.tools();
    // A dropdown takes one place in the order.
    const places = [...new Set(tools.map((tool) => dropdownOf(tool) ?? tool))];
    const asTools = tools.map((tool, index) => ({
      ...entry(tool),
      submenu,
      dropdown: dropdownOf(tool),
      // The eraser stands in the settings bar of the pen.
      isInToolbar: tool !== 'eraser' || !tools.includes('ink'),
      defaults: {
        section: 'end',
        // Where room is short, these go to the menu before the commonest tools.
        ...((dropdownOf(tool) || tool === 'stamp') && { priority: 48 }),
        order: 1050 + places.indexOf(dropdownOf(tool) ?? tool) + (dropdownOf(tool) ? index / 100 : 0),
      } as const,
      isEnabled: state.canEdit,
      isPressed: () => state.tool() === tool,
      run: () => toolbox.toggle(tool),
    }));
    const forSelection = tools
      .filter((tool) => TOOLS[tool].usesText)
      .map((tool) => ({
        ...entry(tool),
        name: `editor.selection.${tool}` as const,
        isForSelection: state.inputs.popup(),
        isEnabled: () => state.canEdit() && !!markup.selected(),
        run: () => markup.markSelected(tool),
      }));
    return [...asTools, ...inBar, ...forSelection];
  });
}
