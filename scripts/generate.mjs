// Makes everything that is derived and therefore not committed.
import { installDependencies } from './lib/workspace.mjs';

installDependencies();
// These need the dependencies, so they cannot be imported earlier.
await (await import('./lib/assets.mjs')).buildAssets();
(await import('./lib/assets.mjs')).gatherOcrFiles();
await (await import('./lib/pdfjs-bundle.mjs')).bundlePdfjs();
await (await import('./lib/pdfjs-styles.mjs')).scopePdfjsStyles();
await (await import('./lib/font-widths.mjs')).writeFontWidths();
await (await import('./pdfs/index.mjs')).writePdfs();
