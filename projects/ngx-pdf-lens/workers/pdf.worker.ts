// The legacy build, always: a page cannot tell what a worker lacks, since its own polyfills do not reach there.
import 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import { reportMissingAssets } from './asset-guard';

reportMissingAssets();
