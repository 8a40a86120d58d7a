interface CorpusFile {
  file: string;
  pages: number;
  covers: string[];
  password?: string;
  facts?: Record<string, never>;
}

interface FindCase {
  id: string;
  file: string;
  query: string | string[];
  caseSensitive: boolean;
  entireWord: boolean;
  matchDiacritics: boolean;
  matchesPerPage: number[];
}

const { corpus: given, isAllEverywhere } = (
  globalThis as unknown as {
    __karma__: {
      config: { corpus?: { manifest: CorpusFile[]; findCases: FindCase[] }; isAllEverywhere: boolean };
    };
  }
).__karma__.config;

export const runsSlowSpecs = isAllEverywhere || navigator.userAgent.includes('Chrome');
const corpus = runsSlowSpecs ? given : undefined;

/** Empty unless `PDF_CORPUS` names a folder. */
export const corpusFiles = corpus?.manifest ?? [];
export const corpusFindCases = corpus?.findCases ?? [];

export const describeCorpus = (name: string, specs: () => void) => corpus && describe(name, specs);
