import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';
import { PdfEditor } from 'ngx-pdf-lens/editor';

/**
 * Mark text, write, draw, stamp, sign and comment. The
 * download has it all. The Comments tab of the sidebar lists each
 * annotation with its replies, and code can add and export them.
 */
@Component({
  selector: 'app-editor',
  imports: [PdfViewer, PdfEditor],
  template: `
    <div class="controls">
      <button (click)="addNote(viewer, editor)">Add a note from code</button>
      <button (click)="saveXfdf(viewer, editor)">Export XFDF</button>
      <button (click)="saveFlat(viewer)">Download flattened</button>
      <button (click)="files.click()">Import</button>
      <input
        #files
        hidden
        type="file"
        accept=".xfdf,.fdf,.json"
        (change)="load(editor, files)"
      />
      <output>{{ result() }}</output>
    </div>
    <pdf-viewer #viewer src="sample.pdf">
      <pdf-editor
        #editor
        author="You"
        (changed)="result.set($event.type + ': ' + $event.annotation.kind)"
      />
    </pdf-viewer>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class EditorDemo {
  readonly result = signal('');

  async addNote({ pages }: PdfViewer, { annotations }: PdfEditor) {
    const { id } = await annotations.add({
      kind: 'note',
      page: pages.page(),
      box: { x: 0.9, y: 0.05, width: 0, height: 0 },
      comment: 'Is this page final?',
    });
    await annotations.reply(id, 'It is.');
  }

  async saveXfdf({ exporter }: PdfViewer, { annotations }: PdfEditor) {
    const { xfdf } = await annotations.exportXfdf();
    exporter.downloadFile(new Blob([xfdf]), 'annotations.xfdf');
  }

  async saveFlat({ exporter }: PdfViewer) {
    const file = await exporter.toBlob({ flatten: true });
    exporter.downloadFile(file, 'flattened.pdf');
  }

  async load({ annotations }: PdfEditor, { files }: HTMLInputElement) {
    if (!files?.length) return;
    try {
      const { imported, problems } = await (files[0].name.endsWith('.json')
        ? annotations.importJson(files[0])
        : annotations.importXfdf(files[0]));
      this.result.set(`${imported.length} read. ${problems[0]?.message ?? ''}`);
    } catch (error) {
      this.result.set(String(error));
    }
  }
}
