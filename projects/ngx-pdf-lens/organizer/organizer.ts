import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import {
  PdfAreaOverlay,
  PdfSidebarTab,
  type PdfSource,
  PdfTranslator,
  ɵIcon,
  ɵPluginActions,
} from 'ngx-pdf-lens';
import { injectActions } from './actions';
import { Commands } from './commands';
import { PageEditor, type PdfBlankPageOptions, type PdfMergeOptions } from './page-editor';
import { OrganizerPanel } from './panel';
import { PasswordPrompt } from './password-prompt';

/**
 * Reorders, turns, copies, inserts, deletes, extracts and merges pages, in the sidebar's thumbnails and from code. Calls run one after the
 * other, and one that rejects has changed nothing.
 *
 * ```html
 * <pdf-viewer [src]="file"><pdf-organizer #organizer /></pdf-viewer>
 * <button (click)="organizer.move([3, 4], 1)">To the front</button>
 * ```
 */
@Component({
  selector: 'pdf-organizer',
  imports: [PasswordPrompt, PdfAreaOverlay, PdfSidebarTab, OrganizerPanel, ɵIcon, ɵPluginActions],
  template: `
    <pdf-plugin-actions [actions]="actions" />
    <ng-template pdfAreaOverlay>
      @if (commands.locked(); as locked) {
        <pdf-organizer-password [request]="locked" />
      }
    </ng-template>
    @if (canEdit()) {
      <pdf-sidebar-tab #tab name="thumbnails" order="100" [label]="t('thumbnails')">
        <pdf-icon pdfIcon name="thumbnails" />
        @if (tab.active()) {
          <pdf-organizer-panel />
        }
      </pdf-sidebar-tab>
    }
  `,
  providers: [PageEditor, Commands],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfOrganizer {
  private readonly editor = inject(PageEditor);
  protected readonly commands = inject(Commands);
  protected readonly t = inject(PdfTranslator).text;
  protected readonly actions = injectActions();

  /** The pages have changed, by undo and redo too. */
  readonly changed = outputFromObservable(this.editor.changes);
  /** Something that the reader asked for has failed. */
  readonly failed = outputFromObservable(this.commands.failures);

  /** Whether a document is open whose pages may be changed. */
  readonly canEdit = this.editor.allowed;
  /** Whether a change is under way. */
  readonly busy = this.editor.busy;
  /** Whether there is a change to undo. */
  readonly canUndo = computed(() => this.editor.steps.undo().length > 0);
  /** Whether there is a change to redo. */
  readonly canRedo = computed(() => this.editor.steps.redo().length > 0);

  /** Puts pages together in the order given, so that the first of them becomes page `to`. */
  move(pages: number | readonly number[], to: number): Promise<void> {
    return this.editor.move(pages, to);
  }

  /** Removes pages. At least one has to stay. */
  remove(pages: number | readonly number[]): Promise<void> {
    return this.editor.delete(pages);
  }

  /** Turns pages clockwise in the file, by a multiple of 90 degrees. */
  rotate(pages: number | readonly number[], degrees = 90): Promise<void> {
    return this.editor.rotate(pages, degrees);
  }

  /** Puts copies of pages after the last of them. */
  duplicate(pages: number | readonly number[]): Promise<void> {
    return this.editor.duplicate(pages);
  }

  /** Adds an empty page. */
  insertBlank(options: PdfBlankPageOptions = {}): Promise<void> {
    return this.editor.insertBlank(options);
  }

  /** Adds a page for each picture, of the picture's shape. The first becomes page `at`, by default after the last page. */
  insertPictures(pictures: Blob | readonly Blob[], { at }: { readonly at?: number } = {}): Promise<void> {
    return this.editor.insertPictures([pictures].flat(), at);
  }

  /** Adds the pages of another PDF. */
  merge(source: PdfSource, options: PdfMergeOptions = {}): Promise<void> {
    return this.editor.merge(source, options);
  }

  /** A new PDF of these pages, in the order given. The open document stays as it is. */
  extract(pages: number | readonly number[]): Promise<Blob> {
    return this.editor.extract(pages);
  }

  /** Takes back the last change of the pages, and keeps what the reader has entered since. */
  undo(): Promise<void> {
    return this.editor.travel('undo');
  }

  /** Makes the last undone change again. */
  redo(): Promise<void> {
    return this.editor.travel('redo');
  }
}
