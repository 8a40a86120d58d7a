import type { WriteRequest } from '../../src/lib/engine/worker-messages';
import { damageOf, nextNumberOf, withCopy } from '../seam/documents';
import type { Manager } from '../seam/internals';
import { applyEdits } from './annotation-edits';
import { flattenPages } from './flatten';
import { hasSoundPageTree, rebuildPageTree } from './page-tree';
import { append, writeWhole } from './serialize';
import { Update } from './update';

/**
 * Turns bytes and edits into a file. A sound file is appended to, so that its signatures hold. A damaged one is
 * written whole, since other programs would not find what is appended.
 */
export async function writeFile(open: Manager, request: WriteRequest): Promise<Uint8Array> {
  const { password, edits, flatten, nextNumber } = request;
  let { bytes, damage } = request;
  const rewrite = async (change: (update: Update) => Promise<void>, isWhole: boolean) => {
    bytes = await withCopy(open, { bytes, password, isDamaged: damage === 'table' }, async (copy) => {
      const update = new Update(copy);
      for (let number = nextNumberOf(copy); number < nextNumber; number++) update.xref.getNewTemporaryRef();
      await change(update);
      const isSound = await hasSoundPageTree(update);
      if (!isSound) await rebuildPageTree(update);
      return isWhole || !isSound || damageOf(copy) ? writeWhole(update) : append(update, bytes);
    });
    damage = null;
  };
  if (edits || damage)
    await rewrite((update) => applyEdits(update, edits ?? { writes: [], removals: [] }), !!damage);
  // Appending would leave the annotations and the fields in the file.
  if (flatten) await rewrite(flattenPages, true);
  return bytes;
}
