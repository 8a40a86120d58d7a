import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { Icon } from '../controls/icon';
import { type Choice, Select } from '../controls/select';
import { type PdfPageColors, Settings } from '../core/options';
import type { PdfScrollMode, PdfSpreadMode, PdfZoom } from '../core/types';
import { PAGE_COLORS, SCROLL_MODES, SPREAD_MODES } from '../pages/validation';
import { ChoiceControl } from './choice-control';
import { asBuiltIn } from './control';
import { PdfShyButton } from './shy-button';

const LABELS = {
  auto: 'zoomAuto',
  'page-width': 'zoomPageWidth',
  'page-fit': 'zoomPageFit',
  'page-actual': 'zoomPageActual',
  vertical: 'scrollVertical',
  horizontal: 'scrollHorizontal',
  wrapped: 'scrollWrapped',
  page: 'scrollPage',
  book: 'scrollBook',
  infinite: 'scrollInfinite',
  none: 'spreadNone',
  odd: 'spreadOdd',
  even: 'spreadEven',
  original: 'colorsOriginal',
  dark: 'colorsDark',
  sepia: 'colorsSepia',
} as const;

/** The list of zoom levels, within the `minZoom` and `maxZoom` options. */
@Component({
  selector: 'pdf-zoom-dropdown',
  imports: [NgTemplateOutlet, PdfShyButton, Icon, Select],
  templateUrl: './choice-control.html',
  viewProviders: [asBuiltIn(() => PdfZoomDropdown)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfZoomDropdown extends ChoiceControl {
  /** The choices. Default: the `zoomLevels` option. */
  readonly levels = input<readonly PdfZoom[]>();

  readonly name = 'zoomDropdown';
  private readonly settings = inject(Settings);
  protected readonly value = computed(() => String(this.pages.zoom()));
  protected readonly choices = computed<Choice[]>(() => {
    const { settings, translator } = this;
    const levels = (this.levels() ?? settings.get('zoomLevels')).filter(
      (level) =>
        typeof level === 'string' || (level >= settings.get('minZoom') && level <= settings.get('maxZoom')),
    );
    return [...new Set([...levels, this.pages.zoom()])].map((level) => ({
      value: String(level),
      label: typeof level === 'number' ? translator.percent(level) : translator.text(LABELS[level]),
      hidden: !levels.includes(level),
    }));
  });

  protected choose(value: string): void {
    this.pages.setZoom(Number(value) || (value as PdfZoom));
  }
}

/** The list of layouts. `'infinite'` changes the host page, so it is listed only while the app has set it. */
@Component({
  selector: 'pdf-scroll-mode-dropdown',
  imports: [NgTemplateOutlet, PdfShyButton, Icon, Select],
  templateUrl: './choice-control.html',
  viewProviders: [asBuiltIn(() => PdfScrollModeDropdown)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfScrollModeDropdown extends ChoiceControl {
  readonly name = 'scrollMode';
  private wasInfinite = false;
  protected readonly value = this.pages.scrollMode;
  protected readonly choices = computed(() => {
    this.wasInfinite ||= this.value() === 'infinite';
    return SCROLL_MODES.filter((mode) => mode !== 'infinite' || this.wasInfinite).map((value) => ({
      value,
      label: this.translator.text(LABELS[value]),
    }));
  });

  protected choose(value: string): void {
    this.pages.setScrollMode(value as PdfScrollMode);
  }
}

/** The list of ways in which pages face each other. */
@Component({
  selector: 'pdf-spread-mode-dropdown',
  imports: [NgTemplateOutlet, PdfShyButton, Icon, Select],
  templateUrl: './choice-control.html',
  viewProviders: [asBuiltIn(() => PdfSpreadModeDropdown)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfSpreadModeDropdown extends ChoiceControl {
  readonly name = 'spreadMode';
  protected readonly value = this.pages.spreadMode;
  protected readonly choices = computed(() =>
    SPREAD_MODES.map((value) => ({ value, label: this.translator.text(LABELS[value]) })),
  );

  protected choose(value: string): void {
    this.pages.setSpreadMode(value as PdfSpreadMode);
  }
}

/** The list of page colours: original, dark and sepia. The default toolbar has it only if `controls` gives it a `show`. */
@Component({
  selector: 'pdf-page-colors-dropdown',
  imports: [NgTemplateOutlet, PdfShyButton, Icon, Select],
  templateUrl: './choice-control.html',
  viewProviders: [asBuiltIn(() => PdfPageColorsDropdown)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfPageColorsDropdown extends ChoiceControl {
  readonly name = 'pageColors';
  protected readonly value = this.pages.colors;
  protected readonly choices = computed(() =>
    PAGE_COLORS.map((value) => ({ value, label: this.translator.text(LABELS[value]) })),
  );

  protected choose(value: string): void {
    this.pages.setColors(value as PdfPageColors);
  }
}
