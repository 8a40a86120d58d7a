import 'pdfjs-dist/build/pdf.worker.mjs';
import type { Ping } from '../src/lib/engine/worker-messages';
import { reportMissingAssets } from './asset-guard';
import { saveButtonValues } from './button-values';
import { keepReviewEntries } from './review-entries';
import { serveText } from './text-service';

reportMissingAssets();
addEventListener('message', ({ data }: MessageEvent<Partial<Ping>>) => data.ping && postMessage(data));
keepReviewEntries();
saveButtonValues();
serveText();
