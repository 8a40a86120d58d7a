import type { PdfPages } from '../pages';
import type { Stage } from '../stage';
import { listenForPanning } from './pan';
import { listenForPageTurns } from './turn';
import { listenForZooming } from './zoom';

export function listenForGestures(stage: Stage, pages: PdfPages, signal: AbortSignal): void {
  listenForZooming(stage, pages, signal);
  listenForPanning(stage, pages, signal);
  listenForPageTurns(stage, pages, signal);
}
