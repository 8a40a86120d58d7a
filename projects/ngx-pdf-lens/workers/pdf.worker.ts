// The legacy build, always: a page cannot tell what a worker lacks, since its own polyfills do not reach there.
import 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import type { Ping } from '../src/lib/engine/worker-messages';
import { reportMissingAssets } from './asset-guard';
import { keepReviewEntries } from './review-entries';
import { serveText } from './text-service';

reportMissingAssets();
addEventListener('message', ({ data }: MessageEvent<Partial<Ping>>) => data.ping && postMessage(data));
keepReviewEntries();
serveText();
