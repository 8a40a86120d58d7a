import 'pdfjs-dist/build/pdf.worker.mjs';
import type { WarmUp } from '../src/lib/engine/worker-messages';
import { reportMissingAssets } from './asset-guard';
import { serveJobs, serveText } from './jobs';
import { answerPings } from './pings';
import { saveButtonValues } from './seam/button-values';
import { keepCatalogEntries } from './seam/catalog-entries';
import { trackDocuments } from './seam/documents';
import { warmUp } from './seam/warm-up';

reportMissingAssets();
answerPings();
addEventListener('message', ({ data }: MessageEvent<Partial<WarmUp>>) => {
  if (data.warmUp) void warmUp().then(() => postMessage(data));
});
trackDocuments();
saveButtonValues();
keepCatalogEntries();
serveText();
serveJobs();
