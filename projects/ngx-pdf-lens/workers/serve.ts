import 'pdfjs-dist/build/pdf.worker.mjs';
import type { Ping } from '../src/lib/engine/worker-messages';
import { reportMissingAssets } from './asset-guard';
import { serveJobs, serveText } from './jobs';
import { saveButtonValues } from './seam/button-values';
import { keepCatalogEntries } from './seam/catalog-entries';
import { trackDocuments } from './seam/documents';

reportMissingAssets();
addEventListener('message', ({ data }: MessageEvent<Partial<Ping>>) => data.ping && postMessage(data));
trackDocuments();
saveButtonValues();
keepCatalogEntries();
serveText();
serveJobs();
