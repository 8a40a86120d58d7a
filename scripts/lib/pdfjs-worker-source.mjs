// How pdf.js's worker is changed for bundling. What it computes stays as it is.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { library } from './workspace.mjs';

/** Classes and functions that pdf.js's worker keeps to itself, and `workers/` imports. */
const INTERNALS = `BaseStream, ButtonWidgetAnnotation, Dict, EvaluatorPreprocessor, Font, getParentToUpdate,
  getTransformMatrix, incrementalUpdate, LocalPdfManager, MessageHandler, MissingDataException, Name,
  PartialEvaluator, PDFEditor, Ref, RefMap, setVerbosityLevel, StateManager, Stream, stringToAsciiOrUTF16BE,
  stringToPDFString, TextState, Util`;

const BROTLI_FILE = 'brotli-dictionary.json';
const BROTLI_SETUP =
  /unpackDictionaryData\(dictionaryData, (".*"), (dictionarySizeBits, "\w+"\);\s+setData\(.*\);)/;
const BROTLI_USE = 'const dictionaryData = data;';

/** The viewer has pdf.js log only errors, so the bundler can drop its other messages. */
const markSilent = (source) => source.replace(/^function (warn|info)\(/gm, '/* @__NO_SIDE_EFFECTS__ */ $&');

/** Brotli's dictionary is a sixth of the worker, and few files have a Brotli stream. It becomes a file that those fetch. */
function moveDictionaryOut(source, dataFiles) {
  const [setup, strings, rest] = BROTLI_SETUP.exec(source) ?? [];
  if (!setup || !source.includes(BROTLI_USE))
    throw new Error("pdf.js sets up Brotli's dictionary in a new way.");
  dataFiles.set(BROTLI_FILE, JSON.stringify(new Function(`return [${strings}];`)()));
  const load = `function loadDictionary() {
    if (data.length) return data;
    unpackDictionaryData(dictionaryData, ...readDataFile('${BROTLI_FILE}'), ${rest}
    return data;
  }`;
  const reader = JSON.stringify(join(library, 'workers/data-file.ts'));
  const lazy = source
    .replace(setup, () => load)
    .replace(BROTLI_USE, 'const dictionaryData = loadDictionary();');
  return `import { readDataFile } from ${reader};\n${lazy}`;
}

const GLYPH_LIST = /(?<=const getGlyphsUnicode = getLookupTableFactory\(function \(t\) \{)[^}]+/;

/** Nearly each font needs the glyph list, whose 4,400 assignments take longer to compile than JSON takes to parse. */
function glyphListAsJson(source) {
  const [assignments] = GLYPH_LIST.exec(source) ?? [];
  if (!assignments) throw new Error('pdf.js sets up its glyph list in a new way.');
  const table = {};
  new Function('t', assignments)(table);
  return source.replace(assignments, () => `Object.assign(t, JSON.parse('${JSON.stringify(table)}'));`);
}

/** An esbuild plugin. It adds to `dataFiles`, by name, the files that have to stand beside the worker. */
export function adaptPdfjsWorker(dataFiles) {
  const load = ({ path }) => {
    const source = moveDictionaryOut(glyphListAsJson(markSilent(readFileSync(path, 'utf8'))), dataFiles);
    return { contents: `${source}\nexport { ${INTERNALS} };` };
  };
  return { name: 'adapt-pdfjs-worker', setup: ({ onLoad }) => onLoad({ filter: /pdf\.worker\.mjs$/ }, load) };
}
