import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import {
  type PdfCursorTool,
  type PdfOptions,
  PdfViewer,
  type PdfZoom,
} from 'ngx-pdf-lens';

/**
 * Ctrl+wheel and a pinch zoom about the pointer, and so does a
 * double tap. Drag with the hand tool, or drop a PDF on the
 * viewer. Each shortcut can be remapped or switched off.
 */
@Component({
  selector: 'app-input',
  imports: [FormsModule, PdfViewer],
  template: `
    <div class="controls">
      <label>
        Tool
        <select [(ngModel)]="tool">
          <option>select</option>
          <option>hand</option>
        </select>
      </label>
      <label>
        <input type="checkbox" [(ngModel)]="dropToOpen" />
        Drop to open
      </label>
      <span>
        <kbd>D</kbd>
        next,
        <kbd>A</kbd>
        previous,
        <kbd>/</kbd>
        find
      </span>
      <output>zoom {{ zoom() }}</output>
    </div>
    <pdf-viewer
      src="sample.pdf"
      [(zoom)]="zoom"
      [(cursorTool)]="tool"
      [options]="{ shortcuts, dropToOpen: dropToOpen() }"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class InputDemo {
  readonly zoom = signal<PdfZoom>('page-width');
  readonly tool = signal<PdfCursorTool>('select');
  readonly dropToOpen = signal(true);
  readonly shortcuts: PdfOptions['shortcuts'] = {
    nextPage: ['D'],
    previousPage: ['A'],
    find: ['/', 'Mod+F'],
    rotateCw: false,
  };
}
