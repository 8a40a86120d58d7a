import 'pdfjs-dist/legacy/build/pdf.renderer.mjs';
import { answerPings } from './pings';

answerPings();
postMessage({ running: true });
