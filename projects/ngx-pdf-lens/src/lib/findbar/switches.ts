import { ChangeDetectionStrategy, Component, Directive, inject } from '@angular/core';
import { Icon } from '../controls/icon';
import { sameItems } from '../core/numbers';
import { PdfFindController } from '../find/controller';
import { FindForm } from '../find/form';
import { DEFAULT_SOURCES, sourcesOf } from '../find/query';
import type { FindMatchOptions } from '../find/types';
import { PdfTranslator } from '../i18n/translator';
import { useFindbarStyles } from './styled';

@Directive({ host: { class: 'pdf-control' } })
export abstract class FindSwitch {
  protected readonly form = inject(FindForm);
  protected readonly t = inject(PdfTranslator).text;

  constructor() {
    useFindbarStyles();
  }
}

/** A switch for one of the options that decide how strictly text is compared. */
@Directive()
export abstract class MatchSwitch extends FindSwitch {
  protected abstract readonly option: keyof FindMatchOptions;
  protected readonly isOn = () => !!this.form.options()[this.option];
  protected readonly turn = (on: boolean) => this.form.change({ [this.option]: on || undefined });
}

/** Switches between painting all matches and only the selected one. */
@Component({
  selector: 'pdf-find-highlight-all',
  imports: [Icon],
  templateUrl: './switch.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindHighlightAll extends FindSwitch {
  private readonly find = inject(PdfFindController);
  protected readonly label = 'findHighlightAll';
  protected readonly isOn = this.find.highlightAll;
  protected readonly turn = (on: boolean) => this.find.setHighlightAll(on);
}

/** Keeps the search to the current page. */
@Component({
  selector: 'pdf-find-current-page',
  imports: [Icon],
  templateUrl: './switch.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindCurrentPage extends FindSwitch {
  protected readonly label = 'findCurrentPage';
  protected readonly isOn = () => this.form.options().pages === 'current';
  protected readonly turn = (on: boolean) => this.form.change({ pages: on ? 'current' : undefined });
}

/** Searches comments and notes too. */
@Component({
  selector: 'pdf-find-comments',
  imports: [Icon],
  templateUrl: './switch.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindComments extends FindSwitch {
  protected readonly label = 'findComments';
  protected readonly isOn = () => !!this.form.options().sources?.includes('comment');

  protected turn(on: boolean): void {
    const others = sourcesOf(this.form.options()).filter((source) => source !== 'comment');
    const rest = sameItems(others, DEFAULT_SOURCES) ? undefined : others;
    this.form.change({ sources: on ? [...others, 'comment'] : rest });
  }
}

/** Makes capitals count. */
@Component({
  selector: 'pdf-find-match-case',
  imports: [Icon],
  templateUrl: './switch.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindMatchCase extends MatchSwitch {
  protected readonly label = 'findMatchCase';
  protected readonly option = 'caseSensitive';
}

/** Keeps matches to whole words. */
@Component({
  selector: 'pdf-find-entire-word',
  imports: [Icon],
  templateUrl: './switch.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindEntireWord extends MatchSwitch {
  protected readonly label = 'findEntireWord';
  protected readonly option = 'entireWord';
}

/** Makes accents count. */
@Component({
  selector: 'pdf-match-diacritics',
  imports: [Icon],
  templateUrl: './switch.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfMatchDiacritics extends MatchSwitch {
  protected readonly label = 'findMatchDiacritics';
  protected readonly option = 'matchDiacritics';
}

/** Makes spaces not count. */
@Component({
  selector: 'pdf-find-ignore-whitespace',
  imports: [Icon],
  templateUrl: './switch.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindIgnoreWhitespace extends MatchSwitch {
  protected readonly label = 'findIgnoreWhitespace';
  protected readonly option = 'ignoreWhitespace';
}
