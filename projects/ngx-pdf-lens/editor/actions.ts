import { computed, inject, type Signal } from '@angular/core';
import type { ɵPluginAction } from 'ngx-pdf-lens';
import { injectTexts } from './messages';
import { PATHS } from './panels/icon';
import { EditorState } from './state';
import type { PdfEditorTool } from './types';

/** The editor's buttons: its tools, which stand in the toolbar, and those of its settings bar. */
export function injectActions(): Signal<readonly ɵPluginAction[]> {
  const state = inject(EditorState);
  const t = injectTexts();
  const submenu = { name: 'editor.tools', path: PATHS.ink, label: () => t('editor.tools') } as const;
  const named = (name: PdfEditorTool | 'undo' | 'redo' | 'delete') =>
    ({ name: `editor.${name}`, path: PATHS[name], label: () => t(`editor.${name}`), submenu }) as const;

  const toggle = (tool: PdfEditorTool) => {
    const next = state.inputs.tool() === tool ? null : tool;
    state.inputs.tool.set(next);
    if (next === 'image' || next === 'signature') state.askForNew();
  };
  const applies = {
    undo: () => !!state.session()?.history().hasSomethingToUndo,
    redo: () => !!state.session()?.history().hasSomethingToRedo,
    delete: () => !!state.session()?.selection(),
  };
  const commands = (['undo', 'redo', 'delete'] as const).map((name, index) => ({
    ...named(name),
    defaults: { section: 'end', order: 1070 + index, closeOnClick: false } as const,
    isEnabled: () => state.canEdit() && applies[name](),
    run: () => state.session()?.act(name),
  }));

  return computed(() => [
    ...state.inputs.tools().map((tool, index) => ({
      ...named(tool),
      isInToolbar: true,
      defaults: { section: 'end', order: 1050 + index } as const,
      isEnabled: state.canEdit,
      isPressed: () => state.tool() === tool,
      run: () => toggle(tool),
    })),
    ...commands,
  ]);
}
