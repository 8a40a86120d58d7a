import type { FlowRequest } from '../src/lib/engine/reading';
import type {
  FileFacts,
  JobMessage,
  JobReply,
  TextWorkerReply,
  TextWorkerRequest,
  WriteRequest,
} from '../src/lib/engine/worker-messages';
import { fetchPart, loadPart } from './parts';
import { damageOf, documentOf, handlerOf, nextNumberOf } from './seam/documents';
import { Dict, entryAt, type Manager, nameOf, whenLoaded } from './seam/internals';

/** ISO 32000, 12.8.2.2: the level is 2 unless the signature's transform says otherwise. */
function certificationOf({ pdfDocument: { xref } }: Manager): FileFacts['certification'] {
  const signature = entryAt(xref.getCatalogObj(), 'Perms', 'DocMDP');
  if (!(signature instanceof Dict)) return null;
  const transform = [signature.getArray('Reference')]
    .flat()
    .find((one) => nameOf(entryAt(one, 'TransformMethod')) === 'DocMDP');
  const level = entryAt(transform, 'TransformParams', 'P');
  return level === 1 || level === 3 ? level : 2;
}

async function readFacts(manager: Manager): Promise<FileFacts> {
  const damage = damageOf(manager);
  // Any save of a damaged file needs the writer, and the network may be gone by then.
  if (damage) void fetchPart('writer');
  return {
    certification: await whenLoaded(manager, () => certificationOf(manager)).catch(() => null),
    damage,
    nextNumber: nextNumberOf(manager),
  };
}

async function run({ job, docId, request }: JobMessage): Promise<unknown> {
  const manager = documentOf(docId);
  if (job === 'readFacts') return readFacts(manager);
  if (job === 'fetchWriter') return fetchPart('writer');
  if (job === 'readAnnotations') return (await loadPart('writer')).readAnnotations(manager);
  if (job === 'writeFile') return (await loadPart('writer')).writeFile(manager, request as WriteRequest);
  if (job === 'assemble' || job === 'replayEdits' || job === 'isolatePages' || job === 'finishRedaction')
    return (await loadPart('rewriter'))[job](manager, request as never);
  const text = await loadPart('text');
  if (job === 'flowOf') return text.flowOf(request as FlowRequest);
  return text[job](manager, handlerOf(manager), request as number);
}

export function serveJobs(): void {
  addEventListener('message', ({ data, ports: [port] }: MessageEvent<JobMessage>) => {
    if (!data.job) return;
    const answer = (reply: JobReply, transfer: Transferable[] = []) => port.postMessage(reply, transfer);
    run(data)
      .then((result) => answer({ result }, result instanceof Uint8Array ? [result.buffer] : []))
      .catch((error: unknown) => answer({ failure: (error as Error).message }));
  });
}

/** Lets this worker's script, which the browser has cached and compiled by then, serve as a text worker too. */
export function serveText(): void {
  let turn = Promise.resolve();
  addEventListener('message', ({ data }: MessageEvent<TextWorkerRequest>) => {
    if (!('openText' in data || 'readText' in data)) return;
    turn = turn
      .then(async () => (await loadPart('text')).answer(data))
      .then(
        (readings) => postMessage({ readings } satisfies TextWorkerReply),
        (error: unknown) => postMessage({ failure: String(error) } satisfies TextWorkerReply),
      );
  });
}
