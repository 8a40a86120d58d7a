import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  PdfTextSource,
  type PdfTextSourceContext,
  PdfViewer,
  type PdfWord,
  providePdfLens,
  withTextSource,
} from 'ngx-pdf-lens';

class OcrWords extends PdfTextSource {
  async words(
    page: number,
    { ownText, signal }: PdfTextSourceContext,
  ): Promise<PdfWord[] | null> {
    // Pages that have text of their own keep it.
    if (ownText.trim()) return null;
    const response = await fetch(`scan-words.json?page=${page}`, { signal });
    return response.json();
  }
}

/**
 * This page is only a picture. A text source supplies the words
 * and boxes that OCR found in it, and every search mode works on
 * them.
 */
@Component({
  selector: 'app-find-ocr',
  imports: [PdfViewer],
  providers: [providePdfLens({}, withTextSource(OcrWords))],
  template: `
    <pdf-viewer
      #viewer
      src="scan.pdf"
      findbarOpen
      (loaded)="viewer.find.search('convex lens')"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class FindOcrDemo {}
