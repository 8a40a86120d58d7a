// How pdf.js's worker is changed for bundling. What it computes stays as it is.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { speedUpText } from './pdfjs-text-speed.mjs';
import { library } from './workspace.mjs';

/** Classes and functions that pdf.js's worker keeps to itself, and `workers/` imports. */
const INTERNALS = `BaseStream, ButtonWidgetAnnotation, Dict, EvaluatorPreprocessor, Font, getParentToUpdate,
  getTransformMatrix, incrementalUpdate, LocalPdfManager, MessageHandler, MissingDataException, Name,
  PartialEvaluator, PDFEditor, Ref, RefMap, setVerbosityLevel, StateManager, Stream, stringToAsciiOrUTF16BE,
  stringToPDFString, TextState`;

const BROTLI_FILE = 'brotli-dictionary.json';
const BROTLI_SETUP =
  /unpackDictionaryData\(dictionaryData, (".*"), (dictionarySizeBits, "\w+"\);\s+setData\(.*\);)/;
const BROTLI_USE = 'const dictionaryData = data;';

const valueOf = (literal) => new Function(`return ${literal};`)();

/** The viewer has pdf.js log only errors, so the bundler can drop its other messages. */
const markSilent = (source) => source.replace(/^function (warn|info)\(/gm, '/* @__NO_SIDE_EFFECTS__ */ $&');

/** Brotli's dictionary is a sixth of the worker, and few files have a Brotli stream. It becomes a file that those fetch. */
function moveDictionaryOut(source, dataFiles) {
  const [setup, strings, rest] = BROTLI_SETUP.exec(source) ?? [];
  if (!setup || !source.includes(BROTLI_USE))
    throw new Error("pdf.js sets up Brotli's dictionary in a new way.");
  dataFiles.set(BROTLI_FILE, JSON.stringify(valueOf(`[${strings}]`)));
  const load = `function loadDictionary() {
    if (data.length) return data;
    unpackDictionaryData(dictionaryData, ...readDataFile('${BROTLI_FILE}'), ${rest}
    return data;
  }`;
  return source.replace(setup, () => load).replace(BROTLI_USE, 'const dictionaryData = loadDictionary();');
}

const XFA_FONTS_FILE = 'xfa-fonts.json';
const XFA_TABLE = /^const ((?:Calibri|Helvetica|LiberationSans|MyriadPro|Segoeui)\w+) = (\[.*\]);$/gm;
const XFA_FONT_MAP = 'const getXFAFontMap = getLookupTableFactory(function (t) {';

/** The widths of the fonts that only XFA forms ask for become a file too. */
function moveXfaFontsOut(source, dataFiles) {
  const tables = Object.fromEntries(
    [...source.matchAll(XFA_TABLE)].map(([, name, list]) => [name, valueOf(list)]),
  );
  const names = Object.keys(tables);
  if (!names.length || !source.includes(XFA_FONT_MAP))
    throw new Error("pdf.js has XFA's fonts in a new form.");
  dataFiles.set(XFA_FONTS_FILE, JSON.stringify(tables));
  // These hide the constants, which the bundler then drops.
  return source.replace(XFA_FONT_MAP, `$& const { ${names} } = readDataFile('${XFA_FONTS_FILE}');`);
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
    let source = readFileSync(path, 'utf8');
    for (const change of [markSilent, glyphListAsJson, moveDictionaryOut, moveXfaFontsOut, speedUpText])
      source = change(source, dataFiles);
    const own = (name) => JSON.stringify(join(library, 'workers', name));
    const imports = `import { readDataFile } from ${own('data-file.ts')};
      import { renderingMatrix } from ${own('rendering-matrix.ts')};`;
    return { contents: `${imports}\n${source}\nexport { ${INTERNALS} };` };
  };
  return { name: 'adapt-pdfjs-worker', setup: ({ onLoad }) => onLoad({ filter: /pdf\.worker\.mjs$/ }, load) };
}
