import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { ɵPluginButton } from 'ngx-pdf-lens';
import { Commands } from '../input/commands';
import { Stamps } from '../input/stamps';
import { Toolbox } from '../input/toolbox';
import { Typing } from '../input/typing';
import { injectTexts } from '../messages';
import { type Fields, YELLOW } from '../model/fields';
import { EditorState } from '../state';
import { type Style, stylesOf, TOOLS } from '../tools';
import type { PdfEditorTool } from '../types';
import { EditorIcon } from './icon';

const PENS = ['#000000', '#d92d20', '#1d5fd6', '#0b7a43'];
const MARKERS = [YELLOW, '#8ff0b4', '#8fdcff', '#ffb8dc'];
const FIRST_FILL = '#fff3bf';

/** The settings of the tool that is on or of the selection, and what can be done with that. */
@Component({
  selector: 'pdf-editor-bar',
  imports: [EditorIcon, ɵPluginButton],
  templateUrl: './bar.html',
  host: { role: 'group', '(mousedown)': 'keepCaret($event)', '[attr.aria-label]': 't(`editor.${tool()}`)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EditorBar {
  readonly tool = input.required<PdfEditorTool>();

  protected readonly state = inject(EditorState);
  protected readonly stamps = inject(Stamps);
  protected readonly toolbox = inject(Toolbox);
  protected readonly t = injectTexts();
  private readonly commands = inject(Commands);
  private readonly typing = inject(Typing);

  protected readonly actions = ['editor.delete', 'editor.undo', 'editor.redo'] as const;
  protected readonly aligns = ['left', 'center', 'right'] as const;
  protected readonly showsMore = signal(false);
  protected readonly selected = computed(() => this.state.selection().at(0));
  protected readonly isLocked = computed(() => !!this.selected() && !this.commands.editable().length);
  protected readonly swatches = computed(() =>
    this.tool() === 'highlight' || this.tool() === 'comment' ? MARKERS : PENS,
  );
  /** Whether the bar is the pen's or the eraser's, and not only that of a drawing. */
  protected readonly offersEraser = computed(() => {
    const tool = this.state.tool();
    return (tool === 'ink' || tool === 'eraser') && this.state.offers('ink') && this.state.offers('eraser');
  });
  protected readonly describable = computed(() => {
    const one = this.selected();
    return one && (one.kind === 'image' || one.kind === 'signature') && this.state.mayRewrite(one)
      ? one.id
      : undefined;
  });
  protected readonly commentable = computed(() => {
    const one = this.state.selection().find(({ group }) => !group) ?? this.selected();
    return one && one.kind !== 'freeText' && this.state.mayRewrite(one) ? one.id : undefined;
  });

  /** By style. Those that do not apply are missing. */
  protected readonly values = computed<Partial<Record<Style, unknown>>>(() => {
    const settings = stylesOf(this.tool(), this.state.settings());
    const subject = (this.typing.text() ?? this.selected()) as Fields | undefined;
    if (!subject) return settings;
    const styles = this.isLocked() || subject['appearance'] ? [] : Object.keys(TOOLS[this.tool()].styles);
    const all = { ...settings, ...subject };
    return Object.fromEntries(styles.filter((style) => style in all).map((style) => [style, all[style]]));
  });
  protected readonly sliders = computed(() => {
    const isText = 'fontSize' in this.values();
    const thickness = isText
      ? ({ label: 'editor.border', min: 0, max: 6 } as const)
      : ({
          label: 'editor.thickness',
          ...(this.tool() === 'highlight' ? { min: 8, max: 24 } : { min: 1, max: 20 }),
        } as const);
    const all = [
      { style: 'fontSize', label: 'editor.size', min: 6, max: 72, step: 1 },
      { style: 'thickness', ...thickness, step: 1 },
      { style: 'opacity', label: 'editor.opacity', min: 0.1, max: 1, step: 0.05 },
    ] as const;
    return all.filter(({ style }) => style in this.values());
  });
  protected readonly isDashed = computed(
    () => !!(this.values().dashes as readonly number[] | undefined)?.length,
  );

  /** A press on a button leaves the keyboard in the text that is being typed. */
  protected keepCaret(event: MouseEvent): void {
    if (this.typing.text() && (event.target as Element).closest('button')) event.preventDefault();
  }

  protected set(style: Style, value: unknown): void {
    this.commands.restyle(this.tool(), style, value);
  }

  protected toggleFill(): void {
    this.set('fill', this.values().fill ? null : FIRST_FILL);
  }

  protected toggleDashes(): void {
    const thickness = Math.max(2, Number(this.values().thickness));
    this.set('dashes', this.isDashed() ? [] : [3 * thickness, 2 * thickness]);
  }

  protected chooseStamp(stamp: string): void {
    this.state.inputs.settings.update((settings) => ({ ...settings, stamp }));
  }

  protected ask(kind: 'comment' | 'altText', id: string | undefined): void {
    if (id) this.state.whenAgreed(() => this.state.question.set({ kind, id }));
  }
}
