// Plans are plain values, so these tests need no database.
import t from 'tap';
import { parseCursorList, parseOffsetList } from '../../../src/features/tasks/list/parse.ts';
import { planCount, planPage } from '../../../src/features/tasks/list/plan.ts';

const TAG_SIZES = { rare: 10, half: 600, other: 600, limit: 1000, common: 1001, huge: 50_000 };
const tags = new Map(
  Object.entries(TAG_SIZES).map(([name, task_count]) => [name, { id: name, name, task_count }]),
);
const DEFAULTS = { tag_mode: 'all', tz: 'UTC', limit: 20 };

/** A request to /tasks, in a workspace that is large enough for the search index unless it says otherwise. */
function list({ searchIndexed = true, ...parameters }) {
  const given = { ...DEFAULTS, sort_by: 'created_at', order: 'desc', skip: 0, ...parameters };
  return { ...parseOffsetList('workspace', given), tags, searchIndexed };
}

const BOTH_STATES = { along: 'sort_index', ranges: [{ completed: false }, { completed: true }] };
const scan = (scan) => ({ strategy: 'scan', scan });
const sortTagged = (...tagIds) => ({ strategy: 'sort_matches', source: { from: 'tag_links', tagIds } });
const search = (rest) => ({
  strategy: 'scan_then_search',
  scan: BOTH_STATES,
  maxScanRows: 3000,
  fallback: { from: 'search_index' },
  hasOtherFilters: false,
  ...rest,
});

const PAGES = [
  [{}, { strategy: 'first_page' }],
  [{ completed: true, sort_by: 'priority', limit: 100, tz: 'Asia/Tokyo' }, { strategy: 'first_page' }],
  [{ skip: 20 }, scan(BOTH_STATES)],
  [{ project_id: 'p', completed: false }, scan({ along: 'sort_index', ranges: [{ completed: false }] })],

  [{ completed_from: '2026-03-05' }, scan({ along: 'sort_index', ranges: [{ completed: true }] })],
  [{ overdue: true }, scan({ along: 'sort_index', ranges: [{ completed: false }] })],

  [{ tag: ['huge'] }, scan({ along: 'tag_links', tagId: 'huge' })],
  [{ tag: ['huge', 'rare'], not_tag: ['half'] }, scan({ along: 'tag_links', tagId: 'rare' })],
  [{ tag: ['huge'], project_id: 'p' }, scan(BOTH_STATES)],
  [{ tag: ['rare'], project_id: 'p' }, sortTagged('rare')],
  [{ tag: ['limit'], sort_by: 'title' }, sortTagged('limit')],
  [{ tag: ['common'], sort_by: 'title' }, scan(BOTH_STATES)],
  [{ tag: ['rare', 'half', 'unknown'], tag_mode: 'any' }, sortTagged('rare', 'half')],
  [{ tag: ['half', 'other'], tag_mode: 'any' }, scan(BOTH_STATES)],

  [{ search: 'milk' }, search()],
  [{ q: 'buy milk' }, search()],
  [{ search: 'milk', limit: 1 }, search({ maxScanRows: 1000 })],
  [{ search: 'milk', skip: 80, priority: ['high'] }, search({ maxScanRows: 15_000, hasOtherFilters: true })],
  [{ search: 'milk', searchIndexed: false }, scan(BOTH_STATES)],
  [{ search: 'milk', tag: ['rare'], sort_by: 'title' }, sortTagged('rare')],
  [{ search: 'milk', tag: ['rare'], searchIndexed: false }, sortTagged('rare')],
  [
    { search: 'milk', tag: ['rare'] },
    search({
      scan: { along: 'tag_links', tagId: 'rare' },
      fallback: { from: 'tag_links', tagIds: ['rare'] },
      hasOtherFilters: true,
    }),
  ],

  [{ due_before: '2026-03-05', sort_by: 'due' }, scan(BOTH_STATES)],
  [
    { due_before: '2026-03-05', tz: 'America/New_York', completed: false },
    scan({
      along: 'sort_index',
      ranges: [
        { completed: false, created: { when: 'by_due_time', before: '2026-03-05T05:00:00.000Z' } },
        { completed: false, created: { when: 'after_due_time' } },
      ],
    }),
  ],
];

t.test('the way to a page', async (t) => {
  for (const [parameters, expected] of PAGES) {
    const { reason: _, ...plan } = planPage(list(parameters));
    t.strictSame(plan, expected, JSON.stringify(parameters));
  }
});

t.test('only a single sort key without a cursor is a first page', async (t) => {
  const strategyOf = (sort, position = {}) => {
    const { query } = parseCursorList('workspace', { ...DEFAULTS, sort, limit: 100 });
    return planPage({ ...query, ...position, tags, searchIndexed: true }).strategy;
  };
  t.equal(strategyOf(['-due']), 'first_page');
  t.equal(strategyOf(['-priority', 'due']), 'scan');
  t.equal(strategyOf(['title'], { after: ['Milk', 'id'] }), 'scan');
});

const counted = (source) => ({ strategy: 'count_matches', source });

const COUNTS = [
  [{ completed: false }, { strategy: 'read_counter' }],
  [{ not_tag: ['unknown'] }, { strategy: 'read_counter' }],
  [{ not_tag: ['rare'] }, counted({ from: 'tasks' })],
  [{ tag: ['unknown'] }, counted({ from: 'tasks' })],
  [{ top_level: false }, counted({ from: 'tasks' })],
  [{ tag: ['rare'], search: 'milk' }, counted({ from: 'tag_links', tagIds: ['rare'] })],
  [{ tag: ['huge'], search: 'milk' }, counted({ from: 'search_index' })],
  [{ search: 'milk', searchIndexed: false }, counted({ from: 'tasks' })],
];

t.test('the way to a count', async (t) => {
  for (const [parameters, expected] of COUNTS) {
    t.strictSame(planCount(list(parameters)), expected, JSON.stringify(parameters));
  }
});
