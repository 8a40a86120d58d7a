import { seeded } from '../../test/harness';
import { ByteStore } from './byte-store';

describe('the store of parts', () => {
  it('holds just what was added, in any order, and refuses a byte that differs', () => {
    const random = seeded(12);
    const below = (limit) => Math.floor(random() * limit);
    const file = Uint8Array.from({ length: 200 }, () => 1 + below(200));
    for (let round = 0; round < 50; round++) {
      const store = new ByteStore(file.length);
      const model = new Uint8Array(file.length);
      for (let step = 0; step < 15; step++) {
        const begin = below(file.length);
        const chunk = file.subarray(begin, begin + below(40));
        expect(store.add(begin, chunk)).toBeTrue();
        model.set(chunk, begin);
        const from = below(file.length);
        const gap = model.indexOf(0, from);
        const end = model.findIndex((byte, index) => index > gap && byte);
        expect(store.firstGap({ begin: from, end: file.length })).toEqual(
          gap < 0 ? null : { begin: gap, end: end < 0 ? file.length : end },
        );
      }
      const taken = model.findIndex(Boolean);
      expect([store.add(taken, Uint8Array.of(255)), store.add(file.length, Uint8Array.of(1))]).toEqual([
        false,
        false,
      ]);
      expect([store.copy({ begin: 0, end: file.length }), store.size]).toEqual([
        model,
        model.filter(Boolean).length,
      ]);
    }
  });
});
