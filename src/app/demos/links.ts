import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { RouterLink } from '@angular/router';
import { type PdfLinkClickEvent, PdfViewer } from 'ngx-pdf-lens';

/**
 * The viewer can follow the hash of the URL. Jumps inside the
 * document have a history of their own. The external link on
 * page 7 can ask first, and the app can cancel any link.
 */
@Component({
  selector: 'app-links',
  imports: [FormsModule, PdfViewer, RouterLink],
  template: `
    <div class="controls">
      @for (hash of hashes; track hash) {
        <a routerLink="." [fragment]="hash">#{{ hash }}</a>
      }
    </div>
    <div class="controls">
      <label>
        <input type="checkbox" [(ngModel)]="confirm" />
        Ask first
      </label>
      <label>
        <input type="checkbox" [(ngModel)]="block" />
        Cancel all links
      </label>
      <output>{{ lastLink() }}</output>
    </div>
    <pdf-viewer
      src="sample.pdf"
      [options]="{ followUrlHash: true, confirmExternalLinks: confirm() }"
      [controls]="{ goBack: 'always-visible', goForward: 'always-visible' }"
      (linkClick)="clicked($event)"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class LinksDemo {
  readonly hashes = [
    'page=7',
    'page=4&zoom=150',
    'nameddest=contents',
    'search=meniscus',
  ];
  readonly confirm = signal(true);
  readonly block = signal(false);
  readonly lastLink = signal('');

  clicked(link: PdfLinkClickEvent) {
    this.lastLink.set(`Link to ${link.url ?? `page ${link.page}`}`);
    if (this.block()) link.preventDefault();
  }
}
