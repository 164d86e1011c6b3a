import assert from 'node:assert/strict';
import fc from 'fast-check';
import t from 'tap';
import { queryString, setClock, startApi, UNKNOWN_ID } from '../../support/api.ts';
import { seedTasks } from '../../support/seed.ts';
import { matches, OFFSETS, PRIORITIES, sorted } from '../../support/task-model.ts';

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
const SORT_KEYS = ['created_at', 'updated_at', 'title', 'completed', 'priority', 'due'];
const oneOf = (values) => fc.constantFrom(...values);
const text = fc.array(oneOf(WORDS), { minLength: 1, maxLength: 3 }).map((words) => words.join(' '));
// Few distinct values, so that sorts meet many ties and bounds meet equal times.
const instant = fc.nat(30).map((n) => new Date(Date.UTC(2026, 1, 5, n * 5)).toISOString());
const day = instant.map((each) => each.slice(0, 10));
const bound = fc.oneof(day, instant);
const term = fc
  .tuple(text, fc.nat(1), fc.integer({ min: 1, max: 16 }))
  .map(([all, at, length]) => all.slice(at, at + length));
const tagNames = fc.array(oneOf(['home', 'HOME', 'Work', 'дом', 'unknown']), { minLength: 1, maxLength: 2 });
const ids = (tasks) => tasks.map(({ id }) => id);

async function world(size) {
  const user = await api.signUp();
  const project = await user.create('/projects', { name: 'Garden' });
  const parent = await user.create('/tasks', { title: 'Parent' });
  const fields = fc
    .record({
      title: text,
      description: fc.option(text),
      completed: fc.boolean(),
      priority: oneOf(PRIORITIES),
      tags: fc.subarray(['home', 'Work', 'дом']),
      project_id: oneOf([null, project.id]),
      parent_id: oneOf([null, parent.id]),
      assignee_id: oneOf([null, user.id]),
      created_at: instant,
      updated_at: instant,
      position: oneOf(['Zz', 'a0', 'a0V', 'a0a', 'a1']),
      due: fc.oneof(fc.constant({}), fc.record({ due_date: day }), fc.record({ due_at: instant })),
    })
    .map(({ due, ...rest }) => ({ ...rest, ...due }));
  const samples = fc.sample(fields, { seed, numRuns: size });
  const tasks = [parent, ...(await seedTasks(api.db, user, size, (n) => samples[n]))];

  const each = {
    completed: fc.boolean(),
    priority: fc.subarray(PRIORITIES, { minLength: 1 }),
    not_tag: tagNames,
    project_id: oneOf([project.id, project.id, UNKNOWN_ID]),
    parent_id: fc.constant(parent.id),
    assignee_id: fc.constant(user.id),
    owner_id: oneOf([user.id, user.id, UNKNOWN_ID]),
    top_level: fc.boolean(),
    created_from: bound,
    created_before: bound,
    updated_from: bound,
    due_from: bound,
    due_before: bound,
    overdue: fc.boolean(),
  };
  const often = {
    search: fc.oneof(
      term,
      term.map((each) => each.toUpperCase()),
    ),
    tag: tagNames,
    tag_mode: oneOf(['all', 'any']),
    tz: oneOf(Object.keys(OFFSETS)),
  };
  const filters = fc
    .tuple(fc.subarray(Object.keys(each), { maxLength: 3 }), fc.subarray(Object.keys(often)))
    .chain((names) =>
      fc.record(Object.fromEntries(names.flat().map((name) => [name, each[name] ?? often[name]]))),
    );
  return { user, tasks, filters, fields };
}

for (const size of [60, 2500]) {
  t.test(`offset pages of ${size} tasks agree with the model`, async (t) => {
    setClock(t, '2026-02-08T03:00:00Z');
    const { user, tasks, filters } = await world(size);
    const paging = fc.record(
      {
        sort_by: oneOf(SORT_KEYS),
        order: oneOf(['asc', 'desc']),
        skip: fc.nat(10),
        limit: fc.integer({ min: 1, max: 100 }),
      },
      { requiredKeys: [] },
    );
    const property = fc.asyncProperty(filters, paging, async (filter, page) => {
      const { sort_by = 'created_at', order = 'desc', skip = 0, limit = 20 } = page;
      const all = sorted(
        tasks.filter((task) => matches(task, filter)),
        [order === 'desc' ? `-${sort_by}` : sort_by],
      );
      assert.deepEqual(
        ids(await user.read(`/tasks?${queryString({ ...filter, ...page })}`)),
        ids(all.slice(skip, skip + limit)),
      );
    });
    await t.resolves(fc.assert(property, { seed, numRuns: 300 }));
  });

  t.test(`cursor walks over ${size} tasks agree with the model, while others are written`, async (t) => {
    setClock(t, '2026-02-08T03:00:00Z');
    const { user, tasks, filters, fields } = await world(size);
    const stable = new Set(ids(tasks));
    const sort = fc
      .shuffledSubarray([...SORT_KEYS, 'position'], { minLength: 1, maxLength: 3 })
      .chain((keys) => fc.tuple(...keys.map((key) => oneOf([key, `-${key}`]))));

    const property = fc.asyncProperty(
      filters,
      sort,
      fields,
      async (filter, sort, { created_at, updated_at, position, ...passing }) => {
        const expected = ids(
          sorted(
            tasks.filter((task) => matches(task, filter)),
            sort,
          ),
        );
        const limit = Math.min(100, Math.ceil(expected.length / 5) + 1);
        const url = `/v2/tasks?${queryString({ ...filter, sort, limit })}`;
        let page = await user.read(`${url}&include_total=true`);
        assert.equal(page.total, expected.length);
        const seen = ids(page.data);
        for (let pages = 1; page.next_cursor && pages < 6; pages++) {
          const { id } = await user.create('/tasks', passing);
          page = await user.read(`${url}&cursor=${page.next_cursor}`);
          seen.push(...ids(page.data).filter((each) => stable.has(each)));
          await user.delete(`/tasks/${id}`);
        }
        assert.deepEqual(seen, page.next_cursor ? expected.slice(0, seen.length) : expected);
      },
    );
    await t.resolves(fc.assert(property, { seed, numRuns: 80 }));
  });
}
