import assert from 'node:assert/strict';
import fc from 'fast-check';
import t from 'tap';
import { queryString, setClock, startApi } from '../../support/api.ts';
import { ids, NOW, oneOf, randomWorkspace, SIZES, seed, sorts } from '../../support/random-queries.ts';
import { groupKeys } from '../../support/task-model.ts';

const api = await startApi(t);
setClock(t, NOW);
const workspaces = await Promise.all(SIZES.map((size) => randomWorkspace(api, size)));

const groupings = oneOf(['project', 'section', 'assignee', 'priority', 'tag', 'due_day']);
const limits = oneOf([0, 1, 3, 20, 100]);
const PAGES_TO_FOLLOW = 3;

/** What the service should say of a group, when its page starts at this task. */
const pageOf = (key, tasks, start, limit) => ({
  key,
  count: tasks.length,
  completed: tasks.filter(({ completed }) => completed).length,
  sum: null,
  tasks: ids(tasks.slice(start, start + limit)),
  hasMore: limit > 0 && start + limit < tasks.length,
});

const summary = ({ next_cursor, tasks, ...group }) => ({
  ...group,
  tasks: ids(tasks),
  hasMore: next_cursor !== null,
});

for (const { user, tasks, filters, expected } of workspaces) {
  t.test(`groups of ${tasks.length} tasks, and their next pages, agree with the model`, async (t) => {
    const property = fc.asyncProperty(
      filters,
      sorts,
      groupings,
      limits,
      async (filter, sort, group_by, limit) => {
        const matches = expected(filter, sort);
        const groups = new Map();
        for (const task of matches) {
          for (const key of groupKeys(task, group_by, filter.tz))
            (groups.get(key) ?? groups.set(key, []).get(key)).push(task);
        }

        const url = `/tasks/groups?${queryString({ ...filter, sort, group_by, limit })}`;
        const { data, total } = await user.read(url);
        assert.deepEqual(
          [total, new Set(data.map(({ key }) => key)).size, data.length],
          [matches.length, groups.size, groups.size],
        );
        for (const group of data)
          assert.deepEqual(summary(group), pageOf(group.key, groups.get(group.key), 0, limit));

        for (let { key, next_cursor: cursor } of data.filter((_, n) => n === 0 || n === data.length - 1)) {
          for (let page = 1; cursor && page <= PAGES_TO_FOLLOW; page++) {
            const next = await user.read(`${url}&cursor=${cursor}`);
            assert.deepEqual(next.data.map(summary), [pageOf(key, groups.get(key), page * limit, limit)]);
            assert.equal(next.total, groups.get(key).length);
            cursor = next.data[0].next_cursor;
          }
        }
      },
    );
    await t.resolves(fc.assert(property, { seed, numRuns: 150 }));
  });
}
