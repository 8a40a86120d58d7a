import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PdfViewer } from 'ngx-pdf-lens';
import { type PdfAnnotationGuard, PdfEditor } from 'ngx-pdf-lens/editor';

/** Anyone may answer and set a state. Only its author changes a thing. */
const ownOnly =
  (name: string): PdfAnnotationGuard =>
  (action, annotation, reply) =>
    action === 'reply' ||
    action === 'setState' ||
    (reply ?? annotation).author === name;

/**
 * Two reviewers in step: each viewer’s changes are applied to the
 * other, as an app does through its server. Each keeps their own undo,
 * and can change only their own annotations.
 */
@Component({
  selector: 'app-review',
  imports: [PdfViewer, PdfEditor],
  template: `
    <div class="side-by-side">
      <pdf-viewer src="sample.pdf">
        <pdf-editor
          #first
          author="Author"
          [guard]="authorGuard"
          (changed)="second.annotations.apply($event)"
        />
      </pdf-viewer>
      <pdf-viewer src="sample.pdf">
        <pdf-editor
          #second
          author="Reviewer"
          [guard]="reviewerGuard"
          (changed)="first.annotations.apply($event)"
        />
      </pdf-viewer>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ReviewDemo {
  readonly authorGuard = ownOnly('Author');
  readonly reviewerGuard = ownOnly('Reviewer');
}
