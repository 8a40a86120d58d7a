import 'pdfjs-dist/legacy/build/pdf.renderer.mjs';
import type { Ping } from '../src/lib/engine/worker-messages';

addEventListener('message', ({ data }: MessageEvent<Partial<Ping>>) => data.ping && postMessage(data));
postMessage({ running: true });
