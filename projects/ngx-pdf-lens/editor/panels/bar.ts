import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { PdfPages, ɵPluginButton } from 'ngx-pdf-lens';
import { PdfAnnotations } from '../annotations';
import { injectTexts } from '../messages';
import { EditorState } from '../state';
import type { PdfEditorSettings, PdfEditorTool } from '../types';
import { YELLOW } from '../validation';
import { EditorIcon } from './icon';

interface Controls {
  readonly color: keyof PdfEditorSettings;
  readonly swatches: readonly string[];
  readonly sliders: readonly {
    readonly name: keyof PdfEditorSettings;
    readonly label: `editor.${'size' | 'thickness' | 'opacity'}`;
    readonly range: readonly [min: number, max: number, step: number];
  }[];
}

const PENS = ['#000000', '#d92d20', '#1d5fd6', '#0b7a43'];

const CONTROLS: Partial<Record<PdfEditorTool, Controls>> = {
  highlight: {
    color: 'highlightColor',
    swatches: [YELLOW, '#8ff0b4', '#8fdcff', '#ffb8dc'],
    sliders: [{ name: 'highlightThickness', label: 'editor.thickness', range: [8, 24, 1] }],
  },
  freeText: {
    color: 'textColor',
    swatches: PENS,
    sliders: [{ name: 'textSize', label: 'editor.size', range: [6, 72, 1] }],
  },
  ink: {
    color: 'inkColor',
    swatches: PENS,
    sliders: [
      { name: 'inkThickness', label: 'editor.thickness', range: [1, 20, 1] },
      { name: 'inkOpacity', label: 'editor.opacity', range: [0.1, 1, 0.05] },
    ],
  },
};

/** The settings of the tool that is on, and what can be done with the selection. */
@Component({
  selector: 'pdf-editor-bar',
  imports: [EditorIcon, ɵPluginButton],
  templateUrl: './bar.html',
  host: { role: 'group', '[attr.aria-label]': 't(`editor.${tool()}`)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EditorBar {
  readonly tool = input.required<PdfEditorTool>();

  protected readonly state = inject(EditorState);
  protected readonly t = injectTexts();
  private readonly annotations = inject(PdfAnnotations);
  private readonly pages = inject(PdfPages);

  protected readonly controls = computed(() => CONTROLS[this.tool()]);
  protected readonly actions = ['editor.delete', 'editor.undo', 'editor.redo'] as const;
  private readonly selection = computed(() => this.state.session()?.selection());
  protected readonly selected = computed(() =>
    this.annotations.all().find(({ id }) => id === this.selection()?.id),
  );
  protected readonly values = computed(() => ({ ...this.state.settings(), ...this.selection()?.settings }));

  protected set(name: keyof PdfEditorSettings, value: string | number): void {
    this.state.inputs.settings.update((settings) => ({ ...settings, [name]: value }));
    this.state.session()?.apply(name, value);
  }

  protected finish(): void {
    this.state.askForTool(null);
    this.pages.focus();
  }
}
