import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Icon } from '../controls/icon';
import { PdfLinks } from '../pages/links';
import { PdfPages } from '../pages/pages';
import { asBuiltIn, ButtonControl } from './control';
import { PdfShyButton } from './shy-button';

/** Goes to the first page. */
@Component({
  selector: 'pdf-first-page',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfFirstPage)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFirstPage extends ButtonControl {
  readonly name = 'firstPage';
  private readonly pages = inject(PdfPages);
  protected override readonly isEnabled = this.pages.hasPrevious;
  protected readonly run = () => this.pages.first();
}

/** Goes back by a page, a spread or a row. */
@Component({
  selector: 'pdf-previous-page',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfPreviousPage)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfPreviousPage extends ButtonControl {
  readonly name = 'previousPage';
  private readonly pages = inject(PdfPages);
  protected override readonly defaults = { closeOnClick: false };
  protected override readonly isEnabled = this.pages.hasPrevious;
  protected readonly run = () => this.pages.previous();
}

/** Goes on by a page, a spread or a row. */
@Component({
  selector: 'pdf-next-page',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfNextPage)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfNextPage extends ButtonControl {
  readonly name = 'nextPage';
  private readonly pages = inject(PdfPages);
  protected override readonly defaults = { closeOnClick: false };
  protected override readonly isEnabled = this.pages.hasNext;
  protected readonly run = () => this.pages.next();
}

/** Goes to the last page. */
@Component({
  selector: 'pdf-last-page',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfLastPage)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfLastPage extends ButtonControl {
  readonly name = 'lastPage';
  private readonly pages = inject(PdfPages);
  protected override readonly isEnabled = this.pages.hasNext;
  protected readonly run = () => this.pages.last();
}

/** Returns to where the last jump started. */
@Component({
  selector: 'pdf-go-back',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfGoBack)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfGoBack extends ButtonControl {
  readonly name = 'goBack';
  private readonly links = inject(PdfLinks);
  protected override readonly isEnabled = this.links.canGoBack;
  protected readonly run = () => this.links.back();
}

/** Makes the last undone jump again. */
@Component({
  selector: 'pdf-go-forward',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfGoForward)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfGoForward extends ButtonControl {
  readonly name = 'goForward';
  private readonly links = inject(PdfLinks);
  protected override readonly isEnabled = this.links.canGoForward;
  protected readonly run = () => this.links.forward();
}
