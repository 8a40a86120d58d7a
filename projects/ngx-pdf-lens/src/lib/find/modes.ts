import { inject, Injectable, InjectionToken, Injector, type Type } from '@angular/core';
import { PdfError } from '../core/error';
import { addingTo, type PdfFeature } from '../core/options';
import type { TextRange } from '../core/types';
import { DocumentState } from '../document/state';
import type { PdfMessages } from '../i18n/messages';
import { PdfTranslator } from '../i18n/translator';
import { createIn } from '../core/create-in';
import { matchFuzzy } from './matching/fuzzy';
import { matchNear } from './matching/near';
import { matchPhrase, matchWords, splitWords } from './matching/phrase';
import { compilePattern, runRegex } from './regex-runner';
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

/** The matchers of one viewer: the built-in ones and the app's. */
@Injectable()
export class FindModes {
  private readonly documentState = inject(DocumentState);
  private readonly translator = inject(PdfTranslator);
  private readonly injector = inject(Injector);

  private readonly byId = new Map(
    [
      this.builtIn('findModePhrase', { id: 'phrase', acrossPages: true, match: matchPhrase }),
      this.builtIn('findModeWords', { id: 'words', acrossPages: true, match: matchWords, split: splitWords }),
      this.builtIn('findModeRegex', {
        id: 'regex',
        match: (text, term, context) =>
          this.matchRegExp(text, compilePattern(term, context.caseSensitive), context),
      }),
      this.builtIn('findModeFuzzy', { id: 'fuzzy', acrossPages: true, match: matchFuzzy }),
      this.builtIn('findModeNear', { id: 'near', acrossPages: true, match: matchNear }),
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

  matchRegExp(text: string, pattern: RegExp, context: FindMatchContext): Promise<TextRange[]> {
    return runRegex(this.documentState.require().assets, text, pattern, context);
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
