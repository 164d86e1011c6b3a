import assert from 'node:assert/strict';
import fc from 'fast-check';
import t from 'tap';
import { cyclesIn } from '../../src/lib/graph.ts';

t.test('two nodes share a group just if each leads to the other', async (t) => {
  const NODES = [0, 1, 2, 3, 4, 5, 6];
  const property = fc.property(fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 12 }), (edges) => {
    const leads = NODES.map((from) => NODES.map((to) => edges.some(([a, b]) => a === from && b === to)));
    for (const via of NODES)
      for (const from of NODES)
        for (const to of NODES) leads[from][to] ||= leads[from][via] && leads[via][to];
    const groups = NODES.map((node) =>
      NODES.filter((other) => leads[node][other] && leads[other][node]).join(),
    );
    const found = cyclesIn(edges).map((group) => group.toSorted().join());
    assert.deepEqual(found.sort(), [...new Set(groups.filter(Boolean))].sort());
  });
  t.doesNotThrow(() => fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: 2000 }));
});

t.test('a chain may be longer than the call stack', async (t) => {
  const chain = Array.from({ length: 100_000 }, (_, n) => [n, n + 1]);
  t.strictSame(cyclesIn(chain), []);
  t.equal(cyclesIn([...chain, [100_000, 0]])[0].length, 100_001);
});
