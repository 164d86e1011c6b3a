import assert from 'node:assert/strict';
import fc from 'fast-check';
import t from 'tap';
import { queryString, setClock, startApi } from '../../support/api.ts';
import {
  ids,
  NOW,
  oneOf,
  randomWorkspace,
  SIMPLE_SORT_KEYS,
  SIZES,
  seed,
  sorts,
} from '../../support/random-queries.ts';

const api = await startApi(t);
setClock(t, NOW);

const workspaces = await Promise.all(SIZES.map((size) => randomWorkspace(api, size)));

for (const { user, tasks, simpleFilters, filters, newTask, expected } of workspaces) {
  const size = tasks.length;

  t.test(`offset pages of ${size} tasks agree with the model`, async (t) => {
    const paging = fc.record(
      {
        sort_by: oneOf(SIMPLE_SORT_KEYS),
        order: oneOf(['asc', 'desc']),
        skip: fc.nat(10),
        limit: fc.integer({ min: 1, max: 100 }),
      },
      { requiredKeys: [] },
    );
    const property = fc.asyncProperty(simpleFilters, paging, async (filter, page) => {
      const { sort_by = 'created_at', order = 'desc', skip = 0, limit = 20 } = page;
      const all = expected(filter, [order === 'desc' ? `-${sort_by}` : sort_by]);
      assert.deepEqual(
        ids(await user.read(`/tasks?${queryString({ ...filter, ...page })}`)),
        ids(all.slice(skip, skip + limit)),
      );
    });
    await t.resolves(fc.assert(property, { seed, numRuns: 200 }));
  });

  t.test(`exports of ${size} tasks agree with the model`, async (t) => {
    const property = fc.asyncProperty(filters, sorts, async (filter, sort) => {
      const { text } = await user.get(`/tasks/export?${queryString({ ...filter, sort, format: 'jsonl' })}`);
      const rows = text.split('\n').filter(Boolean);
      assert.deepEqual(ids(rows.map((row) => JSON.parse(row))), ids(expected(filter, sort)));
    });
    await t.resolves(fc.assert(property, { seed, numRuns: 50 }));
  });

  t.test(`cursor walks over ${size} tasks agree with the model, while others are written`, async (t) => {
    const stable = new Set(ids(tasks));
    const property = fc.asyncProperty(filters, sorts, newTask, async (filter, sort, passing) => {
      const all = ids(expected(filter, sort));
      const limit = Math.min(100, Math.ceil(all.length / 5) + 1);
      const url = `/v2/tasks?${queryString({ ...filter, sort, limit })}`;
      let page = await user.read(`${url}&include_total=true`);
      assert.equal(page.total, all.length);
      const seen = ids(page.data);
      for (let pages = 1; page.next_cursor && pages < 6; pages++) {
        const { id } = await user.create('/tasks', passing);
        page = await user.read(`${url}&cursor=${page.next_cursor}`);
        seen.push(...ids(page.data).filter((each) => stable.has(each)));
        await user.delete(`/tasks/${id}`);
      }
      assert.deepEqual(seen, page.next_cursor ? all.slice(0, seen.length) : all);
    });
    await t.resolves(fc.assert(property, { seed, numRuns: 120 }));
  });
}
