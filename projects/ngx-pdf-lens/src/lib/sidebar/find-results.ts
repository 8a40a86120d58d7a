import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  linkedSignal,
  signal,
  untracked,
} from '@angular/core';
import { Icon } from '../controls/icon';
import { PdfPanels } from '../controls/panels';
import { Select } from '../controls/select';
import { asPdfError } from '../core/error';
import { firstIndex, range } from '../core/numbers';
import type { PagePoint } from '../core/types';
import { PdfContents } from '../document/contents';
import { PdfDocument } from '../document/document';
import { PdfExporter } from '../document/exporter';
import { DocumentState } from '../document/state';
import { PdfFindController } from '../find/controller';
import { toCsv } from '../find/csv';
import { indexOfMatch, inOneLine } from '../find/matches';
import { textOf } from '../find/query';
import { Readings } from '../document/text/readings';
import type { FindMatch } from '../find/types';
import { PdfTranslator } from '../i18n/translator';
import { PdfLinks } from '../pages/links';
import { locateSections, type Section } from './sections';
import { VirtualList } from './virtual-list';
import { useSidebarStyles } from './styled';
import { useFindbarStyles } from '../findbar/styled';

/** So little of the text before a match that the match itself is always in the two lines that show. */
const LEAD_IN = 22;
const SOURCE_LABELS = {
  field: 'findInField',
  annotation: 'findInAnnotation',
  comment: 'findInComment',
} as const;

function leadIn(before: string): string {
  const lead = [...inOneLine(before)];
  const end = lead.slice(-LEAD_IN).join('');
  return lead.length > LEAD_IN ? `…${end.replace(/^\S*\s(?=\S)/, '')}` : end;
}

/** Every match with its page and its surroundings. It fills its parent's height. */
@Component({
  selector: 'pdf-find-results',
  imports: [Icon, Select, VirtualList],
  templateUrl: './find-results.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfFindResults {
  private readonly document = inject(PdfDocument);
  private readonly documentState = inject(DocumentState);
  private readonly contents = inject(PdfContents);
  private readonly exporter = inject(PdfExporter);
  private readonly links = inject(PdfLinks);
  private readonly readings = inject(Readings);
  private readonly sectionAt = signal<((point: PagePoint) => Section | undefined) | null>(null);
  private locating?: Promise<unknown>;
  protected readonly find = inject(PdfFindController);
  protected readonly panels = inject(PdfPanels);
  protected readonly t = inject(PdfTranslator).text;

  private readonly patterns = computed(() => this.find.terms().map(({ pattern }) => textOf(pattern)));
  /** The index of the only term that is listed, or `''`. */
  protected readonly term = linkedSignal({
    source: computed(() => this.patterns().join('\n')),
    computation: () => '',
  });
  protected readonly choices = computed(() => [
    { value: '', label: this.t('findAllTerms') },
    ...this.patterns().map((label, index) => ({ value: String(index), label })),
  ]);
  protected readonly listed = computed(() => {
    const isOfTerm = ({ term, nested }: FindMatch): boolean =>
      String(term) === this.term() || !!nested?.some(isOfTerm);
    return this.term() ? this.find.matches().filter(isOfTerm) : this.find.matches();
  });
  protected readonly selected = computed(() => {
    const current = this.find.current();
    return current ? indexOfMatch(this.listed(), current) : -1;
  });
  protected readonly canExport = computed(
    () => this.document.allows('copy') && this.document.allows('download'),
  );

  constructor() {
    useSidebarStyles();
    useFindbarStyles();
    effect((cleanUp) => {
      const outline = this.contents.outline() ?? [];
      let isCurrent = true;
      cleanUp(() => (isCurrent = false));
      this.sectionAt.set(null);
      this.locating = untracked(() =>
        locateSections(outline, async ({ destination }) =>
          isCurrent && destination ? this.links.resolve(destination) : null,
        ),
      ).then(
        (sectionAt) => isCurrent && this.sectionAt.set(sectionAt),
        // The document has closed.
        () => undefined,
      );
    });
  }

  protected describe({ page, before, text, after, term, source = 'page' }: FindMatch) {
    const label = this.t('pageLandmark', { page: this.document.labelOf(page) });
    return {
      place: source === 'page' ? label : `${label} · ${this.t(SOURCE_LABELS[source])}`,
      color: this.find.terms()[term]?.color,
      before: leadIn(before),
      text: inOneLine(text),
      after: inOneLine(after),
    };
  }

  /** A section's title stands over its first match. */
  protected headingOf(index: number): string | undefined {
    const [last, section] = [index - 1, index].map(
      (at) => this.listed()[at] && this.sectionOf(this.listed()[at]),
    );
    return section === last ? undefined : section?.title;
  }

  protected select(index: number): void {
    this.find.select(indexOfMatch(this.find.matches(), this.listed()[index]));
  }

  protected async exportCsv(): Promise<void> {
    await this.locating;
    const rows = this.listed()
      .flatMap((match) => [match, ...(match.nested ?? [])])
      .filter(({ term }) => !this.term() || String(term) === this.term())
      .map((match) => ({
        match,
        page: this.document.labelOf(match.page),
        section: this.sectionOf(match)?.title ?? '',
        term: this.patterns()[match.term] ?? '',
      }));
    try {
      this.exporter.downloadFile(toCsv(rows), this.document.fileName().replace(/(\.pdf)?$/i, '.csv'));
    } catch (error) {
      this.documentState.report(asPdfError(error));
    }
  }

  private sectionOf({ page, start, end, rects }: FindMatch): Section | undefined {
    const places = this.readings.ifRead(page)?.places ?? [];
    const count = places.length / 3;
    // A match in a field has no length, and stands behind its words.
    const endsAt = (index: number) => places[3 * index] >= start + Math.sign(end - start);
    const index = 3 * Math.min(count - 1, firstIndex(range(0, count - 1), endsAt));
    const { x = 0, y = 0.5 } = rects?.[0] ?? { x: places[index + 1], y: places[index + 2] };
    return this.sectionAt()?.({ page, x, y });
  }
}
