// What tasks can be grouped by.
import type { AliasableExpression, Expression } from 'kysely';
import type { TaskCounts, TaskFacet } from '../../../../generated/tables.ts';
import { type Filter, isPriority, PRIORITIES } from '../../../filter/tree.ts';
import { parseUuid } from '../../../lib/ids.ts';
import type { ValueCheck } from '../../../lib/paging.ts';
import { isDate } from '../../../lib/time/instants.ts';
import { inDefaultCollation, literal, typed } from '../../../platform/db/expressions.ts';
import type { Scope } from '../../../platform/workspace/scope.ts';
import { dueDay } from './due.ts';
import { fieldAt } from './planning-terms.ts';
import {
  countsEb,
  eb,
  type GroupBy,
  type GroupField,
  type GroupsQuery,
  type QueryWithStats,
} from './query.ts';

type Key = Expression<string | null>;

interface Grouping {
  /** A task's key. Where `overlaps` is set, this gives a row for each of its keys. */
  key(input: QueryWithStats): Key;
  overlaps?: true;
  /** The filter that leaves one group's tasks. */
  filterOf(key: string | null): Filter;
  /** Set if the groups are a facet of `task_counts`: a row's key, and the column that says whether a task has one. */
  counted?: { facet: TaskFacet; key: AliasableExpression<string>; has: keyof TaskCounts & `has_${string}` };
  /** What the groups are sorted by. */
  rank(key: Key, scope: Scope): AliasableExpression<unknown>;
  /** Checks a key from a cursor. */
  isKey: ValueCheck;
}

const filterOn =
  (field: 'project_id' | 'section_id' | 'assignee_id' | 'tag') =>
  (key: string | null): Filter =>
    key === null ? { field, op: 'exists', value: false } : { field, op: 'in', value: [key] };

const byId = (facet: 'project' | 'section' | 'assignee', rank: Grouping['rank']): Grouping => ({
  key: () => eb.ref(`${facet}_id`),
  filterOf: filterOn(`${facet}_id`),
  counted: { facet, key: countsEb.cast('key', 'uuid'), has: `has_${facet}` },
  rank,
  isKey: parseUuid,
});

const IS_UNTAGGED = eb('tags', '=', eb.val([]));

/** One entry for each `group_by` of the contract, apart from `field`. */
const GROUPINGS: Record<Exclude<GroupBy, 'field'>, Grouping> = {
  project: byId('project', (id, scope) => scope.rows('projects').select('position').where('id', '=', id)),
  section: byId('section', (id, scope) => scope.rows('sections').select('position').where('id', '=', id)),
  assignee: byId('assignee', (id) =>
    eb
      .selectFrom('users')
      .select(({ fn }) => fn('fold_case', ['username']).as('name'))
      .where('users.id', '=', id),
  ),
  priority: {
    key: () => eb.ref('priority'),
    filterOf: (word) => ({ field: 'priority', op: 'in', value: word === null ? [] : [word] }),
    rank: (word) => eb.fn('array_position', [eb.val(PRIORITIES.toReversed()), word]),
    isKey: isPriority,
  },
  tag: {
    key: () =>
      eb.fn('unnest', [eb.case().when(IS_UNTAGGED).then(literal('{NULL}')).else(eb.ref('tags')).end()]),
    overlaps: true,
    filterOf: filterOn('tag'),
    counted: { facet: 'tag', key: inDefaultCollation(countsEb.ref('key')), has: 'has_tags' },
    // The table's column has the dictionary's order.
    rank: (name, scope) => scope.rows('tags').select('name').where('name', '=', name),
    isKey: Boolean,
  },
  due_day: {
    key: ({ dayOffsets }) => dueDay(dayOffsets),
    filterOf: (day) =>
      day === null ? { field: 'due', op: 'exists', value: false } : { field: 'due_day', op: '=', value: day },
    rank: (day) => eb.parens(day),
    isKey: isDate,
  },
};

const byField = ({ key, choices }: GroupField): Grouping => ({
  key: () => fieldAt(key).text,
  filterOf: (value) =>
    value === null
      ? { not: { field: 'fields', op: 'has', value: key } }
      : { field: 'fields', op: 'equals', value: { key, values: [value] } },
  rank: (value) => (choices ? eb.fn('array_position', [typed('text[]', choices), value]) : eb.parens(value)),
  isKey: Boolean,
});

export const groupingOf = ({
  groupBy,
  groupField = { key: '' },
}: Pick<GroupsQuery, 'groupBy' | 'groupField'>) =>
  groupBy === 'field' ? byField(groupField) : GROUPINGS[groupBy];
