import type { AliasableExpression, Expression } from 'kysely';
import { parseUuid } from '../../../lib/ids.ts';
import type { ValueCheck } from '../../../lib/opaque-token.ts';
import { isDate } from '../../../lib/time/formats.ts';
import { literal } from '../../../platform/db/expressions.ts';
import { type Condition, eb } from './condition.ts';
import { IS_UNDATED } from './due.ts';
import { dueDay } from './due-day.ts';
import type { GroupBy } from './query.ts';
import type { Resolved } from './resolve.ts';
import { isPriority, PRIORITIES } from './sort-values.ts';

type Key = Expression<string | null>;

interface Grouping {
  /** A task's key. Where `overlaps` is set, this gives a row for each of its keys. */
  key(query: Resolved): Key;
  overlaps?: true;
  /** Whether a task is in one group, put so that an index can find those that are. */
  isIn(key: string | null, query: Resolved): Condition;
  /** What the groups are sorted by. */
  rank(key: Key, workspaceId: string): AliasableExpression<unknown>;
  /** For a key from a cursor. */
  isKey: ValueCheck;
}

const byId = (column: 'project_id' | 'section_id' | 'assignee_id', rank: Grouping['rank']): Grouping => ({
  key: () => eb.ref(column),
  isIn: (id) => eb(column, id === null ? 'is' : '=', id),
  rank,
  isKey: parseUuid,
});

const positionIn = (table: 'projects' | 'sections') => (id: Key, workspaceId: string) =>
  eb.selectFrom(table).select('position').where('workspace_id', '=', workspaceId).where('id', '=', id);

const IS_UNTAGGED = eb('tags', '=', eb.val([]));
const HIGHEST_FIRST = Object.keys(PRIORITIES).reverse();

/** One entry for each `group_by` of the contract. */
export const GROUPINGS: Record<GroupBy, Grouping> = {
  project: byId('project_id', positionIn('projects')),
  section: byId('section_id', positionIn('sections')),
  assignee: byId('assignee_id', (id) =>
    eb
      .selectFrom('users')
      .select(({ fn }) => fn('fold_case', ['username']).as('name'))
      .where('users.id', '=', id),
  ),
  priority: {
    key: () => eb.ref('priority'),
    isIn: (word) => (word && isPriority(word) ? eb('priority', '=', word) : eb.lit(false)),
    rank: (word) => eb.fn('array_position', [eb.val(HIGHEST_FIRST), word]),
    isKey: isPriority,
  },
  tag: {
    key: () =>
      eb.fn('unnest', [eb.case().when(IS_UNTAGGED).then(literal('{NULL}')).else(eb.ref('tags')).end()]),
    overlaps: true,
    isIn: (name) => (name === null ? IS_UNTAGGED : eb('tags', '@>', eb.val([name]))),
    // The table's column has the dictionary's order.
    rank: (name, workspaceId) =>
      eb.selectFrom('tags').select('name').where('workspace_id', '=', workspaceId).where('name', '=', name),
    isKey: Boolean,
  },
  due_day: {
    key: ({ dayOffsets }) => dueDay(dayOffsets),
    isIn: (day, query) => (day === null ? IS_UNDATED : isDueOn(day, query)),
    rank: (day) => eb.parens(day),
    isKey: isDate,
  },
};

/** In any zone, a day lies within the three days of UTC around it. */
function isDueOn(day: string, { dayOffsets }: Resolved): Condition {
  const midnightAfter = (days: number) =>
    eb(eb.cast<string>(eb.val(day), 'date'), '+', eb.cast<string>(eb.val(days), 'integer'));
  return eb.and([
    eb('due_ascending', '>=', midnightAfter(-1)),
    eb('due_ascending', '<', midnightAfter(2)),
    eb(dueDay(dayOffsets), '=', day),
  ]);
}
