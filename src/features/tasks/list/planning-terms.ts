// The comparisons on starts, estimates, dependencies and custom fields.
import { type Expression, expressionBuilder, sql } from 'kysely';
import { NIL } from 'uuid';
import type { DB } from '../../../../generated/tables.ts';
import type { Fields, Ordering } from '../../../filter/tree.ts';
import { anyOf, fence, literal, typed } from '../../../platform/db/expressions.ts';
import { Scope } from '../../../platform/workspace/scope.ts';
import { selectOpenBlockers } from '../dependencies.ts';
import { ALWAYS, type Condition, eb, type Term } from './query.ts';
import { hasWordsUnfolded } from './search.ts';

/** The same expressions as in the indexes tasks_by_start and tasks_by_estimate. */
export const START = eb.fn.coalesce('start_date', literal('infinity'));
export const ESTIMATE = eb.fn.coalesce(eb.cast<number>('estimate_minutes', 'float8'), literal(0));

/** For a column that many tasks leave empty, and whose index holds only the others. */
export function sparseColumn<Value>(
  column: 'start_date' | 'estimate_minutes',
  type: 'date' | 'float8',
  value: Expression<unknown>,
) {
  const term = (...conditions: Condition[]): Term => ({
    condition: eb.and([eb(column, 'is not', null), ...conditions]),
    indexKey: column,
  });
  return {
    exists: (wanted: boolean): Term => (wanted ? term() : { condition: eb(column, 'is', null) }),
    equals: (values: Value[]) => term(eb(value, '=', anyOf(typed(`${type}[]`, values)))),
    compares: ({ op, bound }: { op: Ordering; bound: Value }) => term(eb(value, op, typed(type, bound))),
  };
}

const blockersEb = expressionBuilder<DB, 'task_blockers'>();

const blockerTerm = (condition: Condition, ofLink: Condition): Term => ({
  condition,
  indexKey: 'blockers',
  link: { table: 'task_blockers', condition: ofLink },
});

const HAS_BLOCKERS = eb(eb.fn('cardinality', ['blocked_by']), '>', literal(0));

/** Every link passes this test, but its index serves only a query that compares the blocker. */
export const hasBlockers = () => [blockerTerm(HAS_BLOCKERS, blockersEb('blocker_id', '>=', literal(NIL)))];

export function isBlocked(): Term[] {
  const scope = Scope.template({ workspaceId: eb.ref('tasks.workspace_id') });
  const open = selectOpenBlockers(scope, eb.ref('tasks.id')).select('blocker_id').$call(fence);
  return [blockerTerm(eb.and([HAS_BLOCKERS, eb.exists(open)]), blockersEb.ref('is_open'))];
}

export function isBlockedBy(ids: string[]): Term {
  const given = typed('uuid[]', ids);
  return blockerTerm(eb('blocked_by', '&&', given), blockersEb('blocker_id', '=', anyOf(given)));
}

/** What a task holds under a key of its `fields`. Without a value, its number is 0, its label empty, and its text null. */
export function fieldAt(key: string) {
  const name = typed('text', key);
  const json = eb.fn('jsonb_object_field', [eb.ref('fields'), name]);
  return {
    json,
    exists: eb.fn<boolean>('jsonb_exists', [eb.ref('fields'), name]),
    text: eb.fn<string | null>('jsonb_object_field_text', [eb.ref('fields'), name]),
    number: eb.fn<number>('field_number', [json]),
    // The builder can give a collation only to a sort.
    label: sql<string>`${eb.fn('field_label', [json])} collate "und-x-icu"`,
  };
}

const valuesEb = expressionBuilder<DB, 'task_values'>();

type Test = (value: { number: Expression<number>; label: Expression<string> }) => Condition;

/** The same test serves a task and its row in `task_values`. */
function fieldTerm(key: string, test: Test, isOneValue = false): Term {
  const own = fieldAt(key);
  const ofLink = test({ number: valuesEb.ref('number'), label: valuesEb.ref('label') });
  return {
    condition: eb.and([own.exists, test(own)]),
    indexKey: 'field',
    link: {
      table: 'task_values',
      condition: eb.and([valuesEb('key', '=', typed('text', key)), ofLink]),
      field: { key, isOneValue },
    },
  };
}

/** A value is a number or a label. The other is fixed too, so that the index can go on to its next column. */
const testOf =
  (op: Ordering | '=', isNumber: boolean, wanted: Expression<unknown>): Test =>
  ({ number, label }) => {
    const compared: Expression<unknown> = isNumber ? number : label;
    return eb.and([
      eb(compared, op, wanted),
      isNumber ? eb(label, '=', literal('')) : eb(number, '=', literal(0)),
    ]);
  };

export const fieldExists = (key: string) => fieldTerm(key, () => ALWAYS);

export function fieldCompares({
  key,
  op,
  bound,
}: {
  key: string;
  op: Ordering | '=';
  bound: string | number;
}) {
  const isNumber = typeof bound === 'number';
  return fieldTerm(key, testOf(op, isNumber, typed(isNumber ? 'float8' : 'text', bound)), op === '=');
}

export function fieldEquals({ key, values }: Fields['fields']['equals']): Term {
  const [first] = values;
  if (first !== undefined && values.length === 1) return fieldCompares({ key, op: '=', bound: first });
  const isNumber = typeof first === 'number';
  return fieldTerm(key, testOf('=', isNumber, anyOf(typed(isNumber ? 'float8[]' : 'text[]', values))));
}

export const fieldHasWords = ({ key, words }: Fields['fields']['matches']): Term[] => [
  fieldExists(key),
  { condition: hasWordsUnfolded(fieldAt(key).text, words), searchKeys: [] },
];
