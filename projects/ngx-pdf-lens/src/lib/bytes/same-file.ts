import { type FileBytes, haveSameBytes, overlaps } from './file-bytes';

/** Files are compared a slice at a time, so that neither has to be copied whole. */
const SLICE = 2 ** 22;

async function agreeWhereBothHold(a: FileBytes, b: FileBytes): Promise<boolean> {
  for (const shared of a.held.flatMap((span) => overlaps(b.held, span))) {
    for (let begin = shared.begin; begin < shared.end; begin += SLICE) {
      const slice = { begin, end: Math.min(shared.end, begin + SLICE) };
      if (!haveSameBytes(await a.read(slice), await b.read(slice))) return false;
    }
  }
  return true;
}

/** Whether a file from other credentials is the open one: by its validator, or else by every byte that is held. */
export async function isSameFile(open: FileBytes, fresh: FileBytes): Promise<boolean> {
  if (open.length !== fresh.length || !(await agreeWhereBothHold(open, fresh))) return false;
  // A validator speaks for one URL only. Between two it is trusted just where the bytes cannot all be compared.
  const trustsValidator = open.url?.href === fresh.url?.href || !open.isWhole;
  if (fresh.isWhole || (trustsValidator && open.edition?.equals(fresh.edition))) return true;
  await fresh.secure();
  return agreeWhereBothHold(open, fresh);
}
