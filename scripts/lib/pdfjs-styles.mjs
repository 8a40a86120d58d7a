import { transform } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import postcss from 'postcss';
import { library, pdfjs, write } from './workspace.mjs';

const SCOPE = '.pdf-scroller';
const PAGE_RULES = /^(:is\()?(\.(textLayer|annotationLayer|xfa|pdfViewer|spread)|\[data-main-rotation)/;
const EDITOR_RULES = /annotationEditorLayer|annotationCommentButton|--editor/;
/** The marks of pdf.js's own find and highlighter, which never run here. */
const MARK_RULES = /\.highlight(ing)?\b/;
const PAGE_VARIABLES = /--xfa-|--page-margin/;

function isNeeded(node) {
  if (node.type === 'atrule') return node.nodes?.some(isNeeded);
  if (node.type !== 'rule') return false;
  if (node.selector === ':root') return PAGE_VARIABLES.test(node.toString());
  return PAGE_RULES.test(node.selector) && !EDITOR_RULES.test(node.selector);
}

/** Writes the parts of pdf.js's stylesheet that pages need, confined to our scroller. */
export async function scopePdfjsStyles() {
  const sheet = postcss.parse(readFileSync(join(pdfjs, 'web/pdf_viewer.css'), 'utf8'));
  sheet.each((node) => void (isNeeded(node) || node.remove()));
  sheet.walkRules(MARK_RULES, (rule) => void rule.remove());
  // Its icons belong to Firefox's own controls, which we do not show.
  sheet.walkDecls((decl) => void (/url\("?images\//.test(decl.value) && decl.remove()));
  sheet.walkDecls('color-scheme', (decl) => void (decl.parent.selector === ':root' && decl.remove()));

  // Nesting is flattened first, so that every selector can take the prefix.
  const flat = await transform(sheet.toString(), { loader: 'css', supported: { nesting: false } });
  const scoped = postcss.parse(flat.code);
  scoped.walkRules((rule) => {
    rule.selectors = rule.selectors.map((one) => (one === ':root' ? SCOPE : `${SCOPE} ${one}`));
  });
  const credit = '/*! From pdf.js, Copyright Mozilla Foundation, Apache License 2.0. */\n';
  write(join(library, 'src/lib/pages/generated/pdfjs.css'), credit + scoped.toString());
}
