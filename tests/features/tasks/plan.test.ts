// Plans are plain values, so these tests need no database.
import t from 'tap';
import { branchesOf, isWorthBranching } from '../../../src/features/tasks/list/branches.ts';
import { isCostly } from '../../../src/features/tasks/list/cost.ts';
import { asDifference } from '../../../src/features/tasks/list/counts.ts';
import { parseCursorList } from '../../../src/features/tasks/list/parse.ts';
import {
  planCounts,
  planFirstPage,
  planGroupCounts,
  planPage,
  planSource,
  termsToMeasure,
} from '../../../src/features/tasks/list/planner.ts';
import { withFilter } from '../../../src/features/tasks/list/terms.ts';

const TAG_SIZES = { rare: 10, some: 400, other: 400, common: 20_000 };
const FACET_SIZES = {
  project: { small: 150, large: 20_000 },
  assignee: { ann: 9000 },
  owner: { ann: 100_000 },
};
const ofSize = (count) => ({ pending: count / 2, completed: count / 2 });
const STATS = {
  sizes: [ofSize(100_000)],
  searchIndexes: ['text', 'comment', 'metadata'],
  archivedProjectIds: ['small', 'empty'],
  tags: Object.entries(TAG_SIZES).map(([name, task_count]) => ({ given: name, id: name, name, task_count })),
  facetSizes: Object.entries(FACET_SIZES).flatMap(([facet, sizes]) =>
    Object.entries(sizes).map(([key, size]) => ({ facet, key, ...ofSize(size) })),
  ),
};

/** A list among 100,000 tasks. `measured` has the sizes that the database would find. */
function list({ measured = {}, stats = {}, skip = 0, ...parameters }) {
  const given = { tag_mode: 'all', tz: 'UTC', limit: 20, sort: ['-created_at'], ...parameters };
  const query = {
    ...parseCursorList('workspace', given, { userId: 'ann', tz: null }).query,
    skip,
    stats: { ...STATS, ...stats },
    dayOffsets: [],
  };
  const { states, terms } = withFilter(query, query.filter);
  return {
    ...query,
    states,
    terms: terms.map((term) => ({ ...term, size: term.size ?? measured[term.indexKey] })),
  };
}

function expectEach(name, cases, answerTo) {
  t.test(name, async (t) => {
    for (const [parameters, expected] of cases)
      t.strictSame(answerTo(list(parameters), parameters), expected, JSON.stringify(parameters));
  });
}

const DAY = '2026-03-05';

expectEach(
  'the way to a page',
  [
    [{ skip: 20 }, 'scan tasks_by_created'],
    [{ sort: ['-priority', 'due'] }, 'scan tasks_by_priority_and_due'],
    [{ sort: ['priority', '-due'] }, 'split'],
    [{ sort: ['priority', '-due'], stats: { sizes: [ofSize(5000)] } }, 'scan tasks_by_priority'],
    [{ sort: ['priority', 'title'], project_id: 'small' }, 'sort tasks_by_project'],
    [{ sort: ['completed', '-title'], top_level: true }, 'scan tasks_by_title'],
    [{ sort: ['-due'], due_before: DAY }, 'scan tasks_by_due_descending'],
    [{ sort: ['-due_local'], has: ['due'] }, 'scan tasks_by_due_ascending'],

    [{ project_id: 'large' }, 'scan tasks_by_project'],
    [{ project_id: 'small', sort: ['title'] }, 'sort tasks_by_project'],
    [{ project_id: 'large', sort: ['title'] }, 'try_scan tasks_by_title tasks_by_project'],
    [{ project_id: 'large', sort: ['title'], skip: 20 }, 'scan tasks_by_title'],
    [{ project_id: 'large', sort: ['title'], skip: 5000 }, 'sort tasks_by_project'],
    [{ project_id: 'small', sort: ['-priority', 'due'] }, 'sort tasks_by_project'],
    [{ project_id: 'small', sort: ['-priority', 'due'], completed: false }, 'scan tasks_pending_by_project'],
    [
      { assignee_id: 'ann', due_before: DAY, sort: ['due'], completed: false },
      'scan tasks_pending_by_assignee',
    ],
    [{ project_ids: ['small', 'large'] }, 'scan tasks_by_project'],
    [{ project_ids: ['small', 'empty'], sort: ['title'] }, 'sort tasks_by_project'],
    [{ project_id: 'large', assignee_id: 'ann' }, 'scan tasks_by_assignee'],
    [{ owner_id: 'nobody' }, 'sort tasks_by_owner'],
    [{ ids: ['a', 'b'], project_id: 'small' }, 'sort tasks_pkey'],

    [{ tag: ['common'] }, 'scan task_tags_by_tag'],
    [{ tag: ['common', 'rare'], not_tag: ['some'] }, 'scan task_tags_by_tag'],
    [{ tag: ['common'], project_id: 'small' }, 'scan tasks_by_project'],
    [{ tag: ['rare'], sort: ['title'] }, 'sort task_tags_by_tag'],
    [{ tag: ['rare'], sort: ['completed'] }, 'sort task_tags_by_tag'],
    [{ tag: ['some', 'other'], tag_mode: 'any' }, 'sort task_tags_by_tag'],

    [{ updated_from: DAY, measured: { updated_at: 300 } }, 'sort tasks_by_updated'],
    [{ updated_from: DAY, measured: { updated_at: 30_000 } }, 'try_scan tasks_by_created tasks_by_updated'],
    [{ updated_from: DAY, measured: { updated_at: 60_000 } }, 'scan tasks_by_created'],
    [{ project_archived: true, sort: ['title'], measured: { project: 150 } }, 'sort tasks_by_project'],
    [
      { project_archived: true, stats: { archivedProjectIds: [...'abcdefghij'] } },
      'try_scan tasks_by_created tasks_by_project',
    ],
    [{ lacks: ['project'], measured: { no_project: 5 } }, 'sort tasks_without_project'],

    [{ search: 'rare', measured: { text: 150 } }, 'sort task_search_by_keys'],
    [{ q: 'common', measured: { text: 10_000 } }, 'try_scan tasks_by_created task_search_by_keys'],
    [
      { search: 'rare', tag: ['common'], sort: ['title'], measured: { text: 150 } },
      'sort task_search_by_keys',
    ],
    [{ search: 'rare', tag: ['rare'], sort: ['title'], measured: { text: 150 } }, 'sort task_tags_by_tag'],
    [{ search: 'any', stats: { searchIndexes: [] } }, 'scan tasks_by_created'],
  ],
  (query) => {
    const { strategy, scan, source, otherwise } = planPage(query);
    const paths = [scan, source, otherwise?.scan, otherwise?.source];
    return [strategy, ...paths.flatMap((path) => path?.name ?? [])].join(' ');
  },
);

expectEach(
  'the way to every match',
  [
    [{ tag: ['some'], project_id: 'large' }, 'task_tags_by_tag'],
    [{ tag: ['common'], project_id: 'large' }, 'tasks_by_project'],
    [{ due_before: DAY, assignee_id: 'ann', measured: { due_ascending: 500 } }, 'tasks_by_due_ascending'],
  ],
  (query) => planSource(query).name,
);

expectEach(
  'what is measured before a page is planned',
  [
    [{ project_id: 'large', tag: ['common'] }, []],
    [{ due_from: DAY, due_before: DAY }, ['due_ascending']],
    [{ due_from: DAY, due_before: DAY, sort: ['due'] }, []],
    [{ due_from: DAY, search: 'milk', sort: ['due'] }, ['text']],
    [{ search: 'milk', project_id: 'small' }, []],
    [{ search: 'milk', stats: { sizes: [ofSize(200)] } }, []],
  ],
  (query) => termsToMeasure(query, 'page').map(({ indexKey }) => indexKey),
);

expectEach(
  'what is a first page',
  [
    [{ sort: ['-due'], completed: true, limit: 100, tz: 'Asia/Tokyo' }, true],
    [{ sort: ['-priority', 'due'] }, true],
    [{ sort: ['-completed'] }, true],
    [{ project_id: 'large' }, true],
    [{ project_id: 'large', completed: false, sort: ['-priority', 'due'] }, true],
    [{ project_id: 'large', sort: ['-priority', 'due'] }, false],
    [{ project_id: 'large', sort: ['title'] }, false],
    [{ project_ids: ['small', 'large'] }, false],
    [{ project_id: 'large', assignee_id: 'ann' }, false],
    [{ sort: ['completed', '-title'] }, false],
    [{ sort: ['priority', 'due'] }, false],
    [{ filter: 'not completed and assignee_id = me', sort: ['due'] }, true],
    [{ filter: 'not (completed or assignee_id != me)', sort: ['due'] }, true],
    [{ skip: 1 }, false],
    [{ top_level: true }, false],
  ],
  (query) => planFirstPage(query) !== undefined,
);

const nameOf = (slice) => slice && (slice.facet?.name ?? 'workspace');

expectEach(
  'the totals that the kept counts give',
  [
    [{ priority: ['high'], lacks: ['due', 'tags'], top_level: true }, 'workspace'],
    [{ project_ids: ['small', 'large'], has: ['assignee'] }, 'project'],
    [{ tag: ['rare'] }, 'tag'],
    [{ filter: 'priority = "high" or due = null' }, 'workspace'],
    [{ tag: ['rare', 'some'], tag_mode: 'any' }, undefined],
    [{ project_id: 'small', assignee_id: 'ann' }, undefined],
    [{ has: ['due'], due_before: DAY }, undefined],
    [{ has: ['description'] }, undefined],
  ],
  ({ terms }) => nameOf(planCounts(terms)),
);

expectEach(
  'a total as a difference: the counts to start from, and the indexes of what is subtracted',
  [
    [{ not_tag: ['rare'], top_level: true }, ['workspace', 'tag']],
    [{ lacks: ['reminders'], project_id: 'large' }, ['project', 'project reminders']],
    [{ filter: 'not comment ~ "rare" and not recurring' }, ['workspace', 'comment', 'recurrence']],
    [{ filter: 'due = null or not text ~ "rare"' }, ['workspace', 'due_ascending text']],
  ],
  (query) => {
    const { all, except } = asDifference(query);
    const keysOf = ({ terms }) => terms.flatMap(({ indexKey }) => indexKey ?? []).join(' ');
    return [nameOf(planCounts(all.terms)), ...branchesOf(except).map(keysOf)];
  },
);

expectEach(
  'the groups that the kept counts give',
  [
    [{ by: 'tag', top_level: true }, 'workspace'],
    [{ by: 'section', project_id: 'small' }, 'project'],
    [{ by: 'priority', tag: ['rare'] }, 'tag'],
    [{ by: 'project', assignee_id: 'ann' }, undefined],
    [{ by: 'due_day' }, undefined],
  ],
  ({ terms }, { by }) => nameOf(planGroupCounts(terms, by)),
);

const termsOfBranches = (query) =>
  isWorthBranching(query)
    ? branchesOf(query).map(({ states, terms }) =>
        [...states, ...terms.flatMap(({ indexKey }) => indexKey ?? [])].join(' '),
      )
    : [];

expectEach(
  'the branches of a filter, with their states and indexes',
  [
    [{ filter: 'assignee_id = me or tag = "rare"' }, ['false true assignee', 'false true tag']],
    [
      { filter: 'tag = "common" and (completed_at = today or not completed and priority > "high")' },
      ['true tag completion_time', 'false tag priority'],
    ],
    [
      { filter: 'not (created_at < today and priority = "none")' },
      ['false true created_at', 'false true priority'],
    ],
    [{ filter: 'due != today' }, Array(3).fill('false true due_ascending')],
    // A branch that the counts show to be empty is left out.
    [{ filter: 'owner_id != me or tag = "unknown" or overdue' }, ['false due_ascending']],
    // These are one list of tags, and a small range already.
    [{ filter: 'tag = "common" or tag = "rare"' }, []],
    [{ filter: 'tag = "rare" and (overdue or recurring)' }, []],
  ],
  termsOfBranches,
);

const words = (count) => Array.from({ length: count }, (_, n) => `w${n}`).join(' ');

expectEach(
  'what is costly',
  [
    [{ filter: 'not completed and (overdue or priority >= "high") and tag != "waiting"' }, false],
    [{ filter: `text ~ "${words(3)}"` }, false],
    [{ filter: `text ~ "${words(20)}"` }, true],
    [{ filter: Array(20).fill('overdue').join(' or ') }, true],
    [{ filter: `due in (${Array(100).fill('today')}) and created_at in (${Array(100).fill('now')})` }, true],
    [{ filter: 'comment ~ "a"' }, true],
  ],
  ({ filter }) => isCostly(filter),
);
