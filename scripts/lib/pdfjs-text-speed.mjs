// Changes within functions of pdf.js's worker that have no seam. Each saves time in reading text, and changes no result.

/** Makes replacements in the part of the source from `start` to `end`. Each has to find its place. */
function within(source, [start, end], replacements) {
  const from = source.indexOf(start);
  const to = source.indexOf(end, from);
  if (from < 0 || to < 0) throw new Error(`pdf.js no longer has "${start}" before "${end}".`);
  let part = source.slice(from, to);
  for (const [old, replacement] of replacements) {
    const changed = part.replaceAll(old, replacement);
    if (changed === part) throw new Error(`pdf.js no longer has "${old}" after "${start}".`);
    part = changed;
  }
  return source.slice(0, from) + part + source.slice(to);
}

const LEXER = ['class Lexer {', '  skipToNextLine() {'];
const TEXT_CONTENT = ['  async getTextContent({', '  async extractDataStructures('];
const BIDI = ['function bidi(', 'let numBidi'];

/** Short strings are much quicker to add up than to collect in an array that is emptied and joined. */
function addUpStrings(source) {
  const lexed = within(source, LEXER, [
    [/const strBuf = this\.strBuf;\s+strBuf\.length = 0;/g, 'let strBuf = "";'],
    [/strBuf\.push\((.*)\);/g, (_, parts) => `strBuf += ${parts.replace('"#", ', '"#" + ')};`],
    ['strBuf.join("")', 'strBuf'],
  ]);
  return within(lexed, TEXT_CONTENT, [
    // An empty string still moves the text by its character spacing, so `null` stands for none.
    ['const showSpacedTextBuffer = [];', 'let showSpacedTextBuffer = null;'],
    ['showSpacedTextBuffer.push(item);', 'showSpacedTextBuffer = (showSpacedTextBuffer ?? "") + item;'],
    ['showSpacedTextBuffer.join("")', 'showSpacedTextBuffer ?? ""'],
    ['showSpacedTextBuffer.length > 0', 'showSpacedTextBuffer !== null'],
    ['showSpacedTextBuffer.length = 0;', 'showSpacedTextBuffer = null;'],
    ['str: [],', 'str: "",'],
    [' || !textContentItem.str)', ')'],
    [/\.str\.push\((.*)\);/g, '.str += $1;'],
    ['.str.join("")', '.str'],
    ['.str.length = 0;', '.str = "";'],
  ]);
}

/** pdf.js leaves its loop and awaits the font at each change of font, even if the same stream has had that one before. */
const rememberFonts = (source) =>
  within(source, TEXT_CONTENT, [
    ['const self = this;', '$& const knownFonts = new Map();'],
    [
      /(?=textState\.loadedName = translated\.loadedName;)/g,
      `if (fontName) knownFonts.set(fontName, translated);
      applyFont(translated);
    }
    function applyFont(translated) {`,
    ],
    [
      'next(handleSetFont(fontNameArg, null));',
      `if (knownFonts.has(fontNameArg)) {
        applyFont(knownFonts.get(fontNameArg));
        break;
      }
      $&`,
    ],
  ]);

const multiplyOnce = (source) =>
  within(source, TEXT_CONTENT, [
    [
      'Util.transform(textState.ctm, Util.transform(textState.textMatrix, tsm))',
      'renderingMatrix(textState.ctm, textState.textMatrix, tsm[0], tsm[3], tsm[5])',
    ],
  ]);

/** Text with no character from the blocks that are written from the right stays as it is. */
const skipPlainBidi = (source) =>
  within(source, BIDI, [
    ['strLength === 0 || vertical', String.raw`$& || !/[\u0590-\u08ff\ufb50-\ufeff]/.test(str)`],
  ]);

export const speedUpText = (source) => skipPlainBidi(multiplyOnce(rememberFonts(addUpStrings(source))));
