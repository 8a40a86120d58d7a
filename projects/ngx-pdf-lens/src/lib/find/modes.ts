import { inject, Injectable, InjectionToken, Injector, type Type, untracked } from '@angular/core';
import { PdfError } from '../core/error';
import { addingTo, type PdfFeature } from '../core/options';
import type { TextRange } from '../core/types';
import { DocumentState } from '../document/state';
import type { PdfMessages } from '../i18n/messages';
import { PdfTranslator } from '../i18n/translator';
import { createIn } from '../core/create-in';
import { splitWords } from './matching/words';
import { searchCode } from './search-code';
import type { FindMatchContext, FindMatcher } from './types';

const MATCHERS = new InjectionToken<readonly (readonly (FindMatcher | Type<FindMatcher>)[])[]>(
  'FindMatcher',
  {
    factory: () => [],
  },
);

/** Adds a mode to the findbar and to `search`. A class is created in each viewer's injector. */
export function withFindMatcher(matcher: FindMatcher | Type<FindMatcher>): PdfFeature {
  return addingTo(MATCHERS, [matcher]);
}

/** A built-in matcher. It answers at once as soon as its code is there, as it is during a search. */
const fetched =
  (name: 'matchPhrase' | 'matchWords' | 'matchFuzzy' | 'matchNear'): FindMatcher['match'] =>
  (text, term, context) =>
    untracked(searchCode.value)?.[name](text, term, context) ??
    searchCode.load().then((code) => code[name](text, term, context));

/** The matchers of one viewer: the built-in ones and the app's. */
@Injectable()
export class FindModes {
  private readonly documentState = inject(DocumentState);
  private readonly translator = inject(PdfTranslator);
  private readonly injector = inject(Injector);

  private readonly byId = new Map(
    [
      this.builtIn('findModePhrase', { id: 'phrase', acrossPages: true, match: fetched('matchPhrase') }),
      this.builtIn('findModeWords', {
        id: 'words',
        acrossPages: true,
        match: fetched('matchWords'),
        split: splitWords,
      }),
      this.builtIn('findModeRegex', {
        id: 'regex',
        match: async (text, term, context) => {
          const { compilePattern } = await searchCode.load();
          return this.matchRegExp(text, compilePattern(term, context.caseSensitive), context);
        },
      }),
      this.builtIn('findModeFuzzy', { id: 'fuzzy', acrossPages: true, match: fetched('matchFuzzy') }),
      this.builtIn('findModeNear', { id: 'near', acrossPages: true, match: fetched('matchNear') }),
      ...Array.from(new Set(inject(MATCHERS).flat()), (own) =>
        typeof own === 'function' ? createIn(this.injector, own).instance : own,
      ),
    ].map((matcher) => [matcher.id, matcher]),
  );

  readonly all: readonly FindMatcher[] = [...this.byId.values()];

  find(id = 'phrase'): FindMatcher | undefined {
    return this.byId.get(id);
  }

  require(id = 'phrase'): FindMatcher {
    const matcher = this.find(id);
    if (matcher) return matcher;
    const known = [...this.byId.keys()].join(', ');
    throw new PdfError(
      'invalid-argument',
      `There is no find mode "${id}". Use one of ${known}, or add it with withFindMatcher.`,
    );
  }

  async matchRegExp(text: string, pattern: RegExp, context: FindMatchContext): Promise<TextRange[]> {
    const open = this.documentState.require();
    const { runRegex } = await searchCode.load();
    return open.matchRegExp?.(text, pattern, context) ?? runRegex(open.assets, text, pattern, context);
  }

  private builtIn(key: keyof PdfMessages, matcher: Omit<FindMatcher, 'label'>): FindMatcher {
    const { text } = this.translator;
    return {
      ...matcher,
      get label() {
        return text(key);
      },
    };
  }
}
