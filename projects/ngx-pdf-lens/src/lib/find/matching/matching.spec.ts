import { matchPhrase } from 'ngx-pdf-lens';
import { seeded } from '../../../test/harness';
import { fold } from './fold';
import { matchFuzzy } from './fuzzy';
import { matchNear } from './near';
import { splitWords } from './words';
import { matchRegex } from './regex';

const slices = (text, ranges) => ranges.map(({ start, end }) => text.slice(start, end));

describe('a phrase', () => {
  const cases: [about: string, text: string, query: string, found: string[], options?: object][] = [
    ['ligatures', 'the oﬃce ﬂoor', 'office floor', ['oﬃce ﬂoor']],
    ['part of a ligature, once', 'oﬀ', 'f', ['ﬀ']],
    ['fractions', 'add ½ cup', '1/2', ['½']],
    ['full-width forms', 'ＰＤＦ　１２', 'pdf 12', ['ＰＤＦ　１２']],
    ['either form of an accent', 'cafe\u0301 café cafe', 'café', ['cafe\u0301', 'café', 'cafe']],
    [
      'accents, when they count',
      'cafe\u0301 café cafe',
      'café',
      ['cafe\u0301', 'café'],
      { matchDiacritics: true },
    ],
    ['no accent, when they count', 'q\u0307 q', 'q', ['q'], { matchDiacritics: true }],
    ['letters with strokes', 'Łódź Straße œuvre', 'lodz strasse oeuvre', ['Łódź Straße œuvre']],
    ["TeX's loose accents", 'na¨ıve', 'naïve', ['na¨ıve']],
    ['Turkish and Greek case', 'İSTANBUL ΟΔΟΣ', 'istanbul οδός', ['İSTANBUL ΟΔΟΣ']],
    ['Persian letters for Arabic ones', 'كتاب علي', 'کتاب علی', ['كتاب علي']],
    ['Arabic letters for Persian ones', 'کتاب علی', 'كتاب علي', ['کتاب علی']],
    ['all three sets of digits', '1409 ١٤٠٩ ۱۴۰۹', '۱۴۰۹', ['1409', '١٤٠٩', '۱۴۰۹']],
    ['quotes and dashes', '“it’s” 3–5 −1', `"it's" 3-5 -1`, ['“it’s” 3–5 −1']],
    ['non-breaking and repeated spaces', 'a\u00a0 \u2009b', 'a b', ['a\u00a0 \u2009b']],
    ['soft hyphens and invisible marks', 'hy\u00adphen\u200bated', 'hyphenated', ['hy\u00adphen\u200bated']],
    ['Arabic presentation forms', 'ﺍﻟﺴﻼﻡ', 'السلام', ['ﺍﻟﺴﻼﻡ']],
    ['Arabic vowel marks and tatweel', 'كَتَـبَ', 'كتب', ['كَتَـبَ']],
    ['Hebrew points', 'שָׁלוֹם', 'שלום', ['שָׁלוֹם']],
    ['decomposed Hangul', '한글'.normalize('NFD'), '한글', ['한글'.normalize('NFD')]],
    ['no part of a Hangul syllable', '한글', '하', []],
    ['Hangul over a line end', '대한\n민국', '대한민국', ['대한\n민국']],
    ['kana voicing in any form', 'か\u3099 が か ｶﾞ', 'が', ['か\u3099', 'が']],
    ['no voiced kana for a plain one', 'が か\u3099 か', 'か', ['か']],
    ['half-width kana', 'ｶﾞｲﾄﾞ', 'ガイド', ['ｶﾞｲﾄﾞ']],
    ['Indic vowel signs as letters', 'कल काल', 'काल', ['काल']],
    ['astral characters', 'a 𝐀𝐁 𠮷野 😀', 'ab 𠮷野 😀', ['𝐀𝐁 𠮷野 😀']],
    ['CJK over a line end', '検知\n機構', '検知機構', ['検知\n機構']],
    ['Thai over a line end', 'ภาษา\nไทย', 'ภาษาไทย', ['ภาษา\nไทย']],
    ['a hyphenated word', 'opti-\nmization', 'optimization', ['opti-\nmization']],
    ['a compound with its hyphen', 'well-\nknown', 'well-known', ['well-\nknown']],
    ['a hyphenated word as it was copied', 'opti-\nmization', 'opti- mization', ['opti-\nmization']],
    ['a hyphen before a capital as a real one', 'jean-\npaul Jean-\nPaul', 'Jean-Paul', ['Jean-\nPaul']],
    ['no number without its hyphen', '2008-\n02', '200802', []],
    ['no two words as one', 'the\nrapist', 'therapist', []],
    ['any spacing, on request', 'T O\nTAL', 'to tal', ['T O\nTAL'], { ignoreWhitespace: true }],
    ['whole words', 'art, start, arté, art-\nist, 日art', 'art', ['art', 'art'], { entireWord: true }],
    ['a whole word after a near miss', 'aa a a', 'a a', ['a a'], { entireWord: true }],
    ['case, when it counts', 'Art art', 'Art', ['Art'], { caseSensitive: true }],
    ['signs literally', 'a.*b [c] axb $1 c\\d', 'a.*b [c]', ['a.*b [c]']],
    ['nothing for blanks', 'a b', ' \n', []],
  ];
  for (const [about, text, query, found, options] of cases) {
    it(`finds ${about}`, () => expect(slices(text, matchPhrase(text, query, options))).toEqual(found));
  }
});

describe('folding', () => {
  const PIECES = [
    ...'abcXYZ12.,()-"',
    ' ',
    ' ',
    '\n',
    '-\n',
    'é',
    'e\u0301',
    'ﬁ',
    '½',
    '’',
    '—',
    '\u00a0',
    '\u00ad',
    '\u200b',
    'ß',
    'Ａ',
    'ﻻ',
    'بَ',
    '한',
    '한'.normalize('NFD'),
    'が',
    'ｶﾞ',
    '検',
    '𝐀',
    '😀',
    'कि',
    '…',
    '¨',
  ];
  const random = seeded(7);
  const below = (limit) => Math.floor(random() * limit);
  const samples = Array.from({ length: 400 }, () =>
    Array.from({ length: 30 }, () => PIECES[below(PIECES.length)]),
  );

  for (const matchDiacritics of [false, true]) {
    it(`lets any slice find itself, accents ${matchDiacritics ? 'counting' : 'ignored'}`, () => {
      const missed = samples.flatMap((pieces) => {
        const from = below(25);
        const [text, start, query] = [
          pieces.join(''),
          pieces.slice(0, from).join('').length,
          pieces.slice(from, from + 1 + below(12)).join(''),
        ];
        if (!/[^\s\u00ad]/.test(fold(query, matchDiacritics).text)) return [];
        const ranges = matchPhrase(text, query, { matchDiacritics });
        return ranges.some((range) => range.start < start + query.length && range.end > start)
          ? []
          : [{ text, query }];
      });
      expect(missed).toEqual([]);
    });

    it(`maps every offset back to what it came from, accents ${matchDiacritics ? 'counting' : 'ignored'}`, () => {
      const wrong = samples.flatMap((pieces) => {
        const source = pieces.join('');
        const { text, toSource } = fold(source, matchDiacritics);
        const hyphens = (value) => value.replaceAll('\u00ad', '-');
        return Array.from(text.matchAll(/[^]/gu), ({ 0: char, index }) => ({
          char,
          ...toSource({ start: index, end: index + char.length }),
        })).filter(
          ({ char, start, end }, index, all) =>
            start < (all[index - 1]?.start ?? 0) ||
            !hyphens(fold(source.slice(start, end), matchDiacritics).text).includes(hyphens(char)),
        );
      });
      expect(wrong).toEqual([]);
    });
  }

  it('finds a passage of many pages', () => {
    const text = samples
      .flat()
      .join('')
      .replace(/^[^a-z]*|[^a-z]*$/g, '');
    expect(matchPhrase(text, text)).toEqual([{ start: 0, end: text.length }]);
  });
});

describe('the other modes', () => {
  const regex = (text, pattern, options = {}) =>
    slices(
      text,
      matchRegex({
        text,
        source: pattern.source,
        flags: pattern.flags,
        entireWord: false,
        matchDiacritics: false,
        ...options,
      }),
    );

  it('split words, and keep quoted phrases', () => {
    expect(splitWords(' a  "b c" “d e” a "" "f g')).toEqual(['a', '"b c"', '“d e”', '"f g']);
  });

  it('allow more edits in a longer word, and none in a short one or a number', () => {
    const fuzzy = (text, term) => slices(text, matchFuzzy(text, term, {}));
    expect(fuzzy('vowels, conso-\nnants, constants', 'consonents')).toEqual(['conso-\nnants']);
    expect(fuzzy('form from farm firms', 'form')).toEqual(['form', 'from', 'farm']);
    expect(fuzzy('cat cut 2024 2025', 'cat')).toEqual(['cat']);
    expect(fuzzy('2024 2025', '2024')).toEqual(['2024']);
    expect(fuzzy('the Focal\nlength; focal point', 'focul lenght')).toEqual(['Focal\nlength']);
  });

  it('show a pattern the running text', () => {
    expect(regex('an oﬃce opti-\nmization', /of+ice opti\w+/)).toEqual(['oﬃce opti-\nmization']);
    expect(regex('one\ntwo  three', /one two[ ]three/)).toEqual(['one\ntwo  three']);
    expect(regex('one\ntwo one', /^\w+/m)).toEqual(['one', 'two']);
    expect(regex('well-\nknown 12-\n34', /well-known \d+-\d+/)).toEqual(['well-\nknown 12-\n34']);
    expect(regex('検知\n機構', /知機/)).toEqual(['知\n機']);
    expect(regex('“a” $5 6', /“a”|(?<=\$)\d/)).toEqual(['“a”', '5']);
    expect(regex('café cafe', /caf\w/)).toEqual(['café', 'cafe']);
    expect(regex('café cafe', /café/)).toEqual(['café']);
    expect(regex('café cafe', /cafe/, { matchDiacritics: true })).toEqual(['cafe']);
    expect(regex('bab', /a*/)).toEqual(['a']);
    expect(regex('cat cats', /cat/, { entireWord: true })).toEqual(['cat']);
  });
});

describe('a regex on Persian and Arabic text', () => {
  const found = (text: string, { source, flags }: RegExp) =>
    slices(text, matchRegex({ text, source, flags, entireWord: false, matchDiacritics: false }));

  it("takes either keyboard's letters and digits", () => {
    expect(found('كتاب کتاب', /کتاب/u)).toEqual(['كتاب', 'کتاب']);
    expect(found('۱۲ 34', /\d+/)).toEqual(['۱۲', '34']);
    expect(found('۱۲ 1209 ١٢٠٩', /[۰-۹]+/u)).toEqual(['۱۲', '1209', '١٢٠٩']);
  });
});

describe('words near each other', () => {
  const found = (text: string, query: string, within?: number) =>
    slices(text, matchNear(text, query, { within, page: 1, signal: new AbortController().signal }));

  it('come in any order, each in a place of its own, with no more than so many others among them', () => {
    expect(found('data in the database', 'data database')).toEqual(['data in the database']);
    expect(found('the database', 'data database')).toEqual([]);
    expect(found('late rent is one two due', 'due "late rent"', 3)).toEqual(['late rent is one two due']);
    expect(found('late rent is one two due', 'due "late rent"', 2)).toEqual([]);
    expect(found('a x x x a b', 'b a', 0)).toEqual(['a b']);
  });
});
