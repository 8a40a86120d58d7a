// What only a search needs. The default controller fetches it.
export { matchFuzzy } from './matching/fuzzy';
export { matchNear } from './matching/near';
export { matchPhrase, matchWords } from './matching/phrase';
export { PageSearch } from './page-search';
export { compilePattern, runRegex } from './regex-runner';
