import 'pdfjs-dist/build/pdf.worker.mjs';
import type { Ping } from '../src/lib/engine/worker-messages';
import { reportMissingAssets } from './asset-guard';
import { saveButtonValues } from './button-values';
import { keepCatalogEntries } from './catalog-entries';
import { completeFreeText } from './free-text';
import { keepReviewEntries } from './review-entries';
import { serveText } from './text-service';

reportMissingAssets();
addEventListener('message', ({ data }: MessageEvent<Partial<Ping>>) => data.ping && postMessage(data));
keepReviewEntries();
completeFreeText();
saveButtonValues();
keepCatalogEntries();
serveText();
