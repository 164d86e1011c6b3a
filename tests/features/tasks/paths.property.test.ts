// The planner takes one path for each query, by sizes. Whichever it takes, the page must be the same.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import t from 'tap';
import { orderGiven, pathsTo } from '../../../src/features/tasks/list/indexes.ts';
import { keysetOf } from '../../../src/features/tasks/list/order.ts';
import { pageFinder } from '../../../src/features/tasks/list/page.ts';
import {
  outlinePage,
  outlineScan,
  outlineSort,
  selectPage,
} from '../../../src/features/tasks/list/page-query.ts';
import { parseCursorList } from '../../../src/features/tasks/list/parse.ts';
import { planPage } from '../../../src/features/tasks/list/planner.ts';
import { findPlannerInput } from '../../../src/features/tasks/list/stats.ts';
import { parseBound } from '../../../src/lib/time/instants.ts';
import { literal } from '../../../src/platform/db/expressions.ts';
import { Scope } from '../../../src/platform/workspace/scope.ts';
import { scopedOutlinedQuery } from '../../../src/platform/workspace/scoped-queries.ts';
import { setClock, startApi } from '../../support/api.ts';
import { ids, NOW, oneOf, randomWorkspace, SIZES, seed, sorts } from '../../support/random-queries.ts';

const api = await startApi(t);
setClock(t, NOW);
const { tasks, filters, expected } = await randomWorkspace(api, SIZES.at(-1));
const scope = Scope.unrestricted(api.db, tasks[0].workspace_id);

const withBoundsParsed = (filter) =>
  Object.fromEntries(
    Object.entries(filter).map(([name, value]) => [
      name,
      /_(from|before)$/.test(name) ? parseBound(value) : value,
    ]),
  );

/** The query for the page after the first `start` tasks, and the model's answer. */
async function pageAfter(filter, sort, start) {
  const given = { tag_mode: 'all', tz: 'UTC', ...withBoundsParsed(filter), sort, limit: 5 };
  const query = await findPlannerInput(scope, parseCursorList(scope.workspaceId, given, {}).query);
  const all = expected(filter, sort);
  const before = all[start - 1];
  if (before) query.after = keysetOf(query.order, given.tz).valuesOf(before);
  const page = ids(all.slice(before ? start : 0).slice(0, query.limit));
  return { query, page };
}

const findRows = scopedOutlinedQuery((scope, page) => selectPage(scope, page, literal(0)));
const read = (query, branch) => findRows(scope, outlinePage(query, [branch]), { quick: true });

t.test('every path and every strategy agrees with the model', async (t) => {
  const seen = new Set();
  const someSorts = fc.oneof(sorts, oneOf([['-created_at'], ['position'], ['-priority', 'due']]));
  const property = fc.asyncProperty(
    filters,
    someSorts,
    fc.nat(3),
    fc.integer({ min: 1, max: 300 }),
    async (filter, sort, start, budget) => {
      const { query, page } = await pageAfter(filter, sort, start);
      for (const path of pathsTo(query)) {
        if (path.terms.length > 0) {
          assert.deepEqual(ids(await read(query, outlineSort(query, path))), page, path.name);
          seen.add(`sort ${path.name}`);
        }
        if (orderGiven(path, query.order) === 'none') continue;
        assert.deepEqual(ids(await read(query, outlineScan(query, path))), page, path.name);
        const rows = await read(query, outlineScan(query, path, budget));
        const gaveUp = rows.some(({ gave_up }) => gave_up !== null);
        if (!gaveUp) assert.deepEqual(ids(rows), page, `${path.name} within ${budget}`);
        seen.add(`${gaveUp ? 'give up' : 'scan'} ${path.name}`);
      }
    },
  );
  await t.resolves(fc.assert(property, { seed, numRuns: 200 }));
  const mustSee = [
    'sort task_search_by_keys',
    'scan task_tags_by_tag',
    'give up task_tags_by_tag',
    'give up tasks_by_created',
  ];
  t.strictSame(
    mustSee.filter((way) => !seen.has(way)),
    [],
  );
});

t.test('so does the plan for a far larger workspace, which lists each priority apart', async (t) => {
  const findPage = pageFinder(literal(0));
  const byPriority = fc
    .tuple(
      oneOf([['priority'], ['-priority'], ['completed', '-priority'], ['-completed', 'priority']]),
      sorts,
    )
    .map(([first, others]) =>
      [...first, ...others.filter((key) => !/(priority|completed)$/.test(key))].slice(0, 3),
    );
  const asIfLarge = (query) => ({
    ...query,
    stats: { ...query.stats, sizes: [{ pending: 1e6, completed: 1e6 }] },
  });
  let splits = 0;
  const property = fc.asyncProperty(
    filters,
    byPriority,
    fc.nat(SIZES.at(-1) / 4),
    async (filter, sort, start) => {
      const { query, page } = await pageAfter(filter, sort, start);
      const large = asIfLarge(query);
      if (planPage(large).strategy === 'split') splits++;
      assert.deepEqual(ids(await findPage(scope, large)), page);
    },
  );
  await t.resolves(fc.assert(property, { seed, numRuns: 100 }));
  t.ok(splits > 10);

  const sort = ['-priority', 'title'];
  const last = expected({}, sort).findLastIndex(({ priority }) => priority === 'urgent');
  const { query, page } = await pageAfter({}, sort, last - 1);
  t.strictSame(ids(await findPage(scope, asIfLarge(query))), page, 'a page of two priorities');
});
