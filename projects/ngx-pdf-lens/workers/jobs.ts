import type { FileFacts, JobMessage, JobReply, WriteRequest } from '../src/lib/engine/worker-messages';
import { readAnnotations } from './read-annotations';
import { damageOf, documentOf } from './seam/documents';
import { Dict, entryAt, type Manager, nameOf, whenLoaded } from './seam/internals';
import { writeFile } from './writer/write-file';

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

async function run({ job, docId, request }: JobMessage): Promise<unknown> {
  const manager = documentOf(docId);
  if (job === 'readAnnotations') return readAnnotations(manager);
  if (job === 'writeFile') return writeFile(manager, request as WriteRequest);
  const certification = await whenLoaded(manager, () => certificationOf(manager)).catch(() => null);
  return { certification, damage: damageOf(manager) } satisfies FileFacts;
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
