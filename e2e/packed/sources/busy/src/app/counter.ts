import { ChangeDetectionStrategy, Component } from '@angular/core';
import { version } from 'pdfjs-dist';

/** Imports pdf.js without its viewer, which makes the bundler give the two modules chunks of their own. */
@Component({
  selector: 'app-counter',
  template: `{{ version }}`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Counter {
  protected readonly version = version;
}
