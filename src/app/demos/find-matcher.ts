import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  type FindMatcher,
  matchPhrase,
  PdfViewer,
  providePdfLens,
  withFindMatcher,
} from 'ngx-pdf-lens';

const SYNONYMS = [
  ['picture', 'image'],
  ['aperture', 'opening'],
  ['spectacles', 'glasses'],
];

const synonyms: FindMatcher = {
  id: 'synonyms',
  label: 'With synonyms',
  match(text, term, context) {
    const words = SYNONYMS.find((set) => set.includes(term.toLowerCase()));
    return (words ?? [term]).flatMap((word) =>
      matchPhrase(text, word, context),
    );
  },
};

/**
 * A matcher turns the text of a page and a term into ranges, and
 * becomes a mode under the search options. This one knows
 * synonyms: “picture” finds “image” too.
 */
@Component({
  selector: 'app-find-matcher',
  imports: [PdfViewer],
  providers: [providePdfLens({}, withFindMatcher(synonyms))],
  template: `
    <pdf-viewer
      #viewer
      src="sample.pdf"
      findbarOpen
      (loaded)="viewer.find.search('picture', { mode: 'synonyms' })"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class FindMatcherDemo {}
