import assert from 'node:assert/strict';
import fc from 'fast-check';
import t from 'tap';
import { queryString, startApi } from '../support/api.ts';
import { seedTasks } from '../support/seed.ts';
import { matches, sorted } from '../support/task-model.ts';

const seed = Number(process.env.SEED ?? 20260305);
const api = await startApi(t);

const WORDS = [
  'apple',
  'Apple',
  'Éclair',
  'eclair',
  'Zebra',
  'Тест',
  'тесто',
  '会议',
  '100%',
  'a_b',
  'a\\b',
  'x3',
];
const text = fc
  .array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 3 })
  .map((words) => words.join(' '));
// Few distinct values, so that sorts meet many ties.
const instant = fc
  .integer({ min: 0, max: 30 })
  .map((n) => new Date(Date.UTC(2026, 2, 5, n * 5)).toISOString());
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const taskFields = fc.record({
  title: text,
  description: fc.option(text),
  completed: fc.boolean(),
  created_at: instant,
  updated_at: instant,
});
const term = fc
  .tuple(text, fc.nat(4), fc.integer({ min: 1, max: 16 }))
  .map(([all, at, length]) => all.slice(at, at + length));
const listQuery = fc.record({
  completed: maybe(fc.boolean()),
  search: maybe(
    fc.oneof(
      term,
      term.map((each) => each.toUpperCase()),
    ),
  ),
  sort_by: maybe(fc.constantFrom('created_at', 'updated_at', 'title', 'completed')),
  order: maybe(fc.constantFrom('asc', 'desc')),
  skip: maybe(fc.nat(30)),
  limit: maybe(fc.integer({ min: 1, max: 100 })),
});

for (const size of [60, 2500]) {
  t.test(`lists of ${size} tasks agree with the model`, async (t) => {
    const user = await api.signUp();
    const fields = fc.sample(taskFields, { seed, numRuns: size });
    const tasks = await seedTasks(api.db, user, size, (n) => fields[n]);
    const property = fc.asyncProperty(listQuery, async (query) => {
      const { sort_by = 'created_at', order = 'desc', skip = 0, limit = 20 } = query;
      const all = sorted(
        tasks.filter((task) => matches(task, query)),
        [order === 'desc' ? `-${sort_by}` : sort_by],
      );
      const page = await user.read(`/tasks?${queryString(query)}`);
      assert.deepEqual(
        page.map(({ id }) => id),
        all.slice(skip, skip + limit).map(({ id }) => id),
      );
    });
    await t.resolves(fc.assert(property, { seed, numRuns: 250 }));
  });
}
