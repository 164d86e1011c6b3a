import assert from 'node:assert/strict';
import t from 'tap';
import { fitInto, positionAt, precedes } from '../../src/lib/positions.ts';
import { seededRandom } from '../bench/text.ts';

/** Puts new objects into a list, each at the index that `indexFor` gives. Returns how many neighbours each shifted. */
function insertMany(list, count, indexFor) {
  return Array.from({ length: count }, (_, n) => {
    const index = indexFor(n);
    for (let reach = 0; ; reach = Math.max(1, 2 * reach)) {
      const before = list.slice(Math.max(0, index - reach - 1), index).reverse();
      const after = list.slice(index, index + reach + 1);
      const fit = fitInto({ before, after, end: positionAt(2 + n, 1) }, reach);
      if (!fit) continue;
      for (const { id, position } of fit.shifted)
        [...before, ...after].find((each) => each.id === id).position = position;
      list.splice(index, 0, { id: `new ${n}`, position: fit.position });
      return fit.shifted.length;
    }
  });
}

const listOf = (positionOf) =>
  Array.from({ length: 10 }, (_, n) => ({ id: `${n}`, position: positionOf(n) }));
const random = seededRandom(Number(process.env.SEED ?? 1));

const PATTERNS = {
  'always first': { indexFor: () => 0, most: 0 },
  'always last': { indexFor: (n) => 10 + n, most: 0 },
  'always after the same one': { indexFor: () => 5, most: 1 },
  'always before the same one': { indexFor: (n) => 5 + n, most: 1 },
  anywhere: { indexFor: (n) => Math.floor(random() * (11 + n)), most: 0 },
  'always between the last two': { indexFor: (n) => 5 + Math.ceil(n / 2), most: 128 },
};

for (const [name, { indexFor, most }] of Object.entries(PATTERNS)) {
  t.test(`5,000 objects put ${name}`, async (t) => {
    const list = listOf((n) => positionAt(1, n + 1));
    const shifts = insertMany(list, 5000, indexFor).filter(Boolean);
    t.ok(
      list.every((each, index) => index === 0 || precedes(list[index - 1], each)),
      'keep their order',
    );
    t.ok(
      list.every(({ position }) => position.length <= 64),
      'have short positions',
    );
    t.ok(shifts.length <= 25, 'rarely shift a neighbour', { found: shifts.length });
    t.ok(Math.max(0, ...shifts) <= most, `shift at most ${most}`, { found: Math.max(...shifts) });
  });
}

t.test('a gap between equal positions shifts the smaller side', async (t) => {
  for (const [index, shifted] of [
    [1, 1],
    [9, 1],
    [8, 2],
  ]) {
    const list = listOf(() => positionAt(1, 1));
    t.strictSame(
      insertMany(list, 1, () => index),
      [shifted],
    );
    t.ok(list.every((each, at) => at === 0 || precedes(list[at - 1], each)));
  }
});

t.test('later writes give later positions, also when the revision gains a digit', async (t) => {
  const revisions = [0, 1, 9, 10, 15, 16, 255, 256, 2 ** 32, 2 ** 52];
  const positions = revisions.flatMap((revision) =>
    [0, 1, 16, 2 ** 28 - 1].map((nth) => positionAt(revision, nth)),
  );
  t.strictSame(positions.toSorted(), positions);
  assert.equal(new Set(positions).size, positions.length);
});
