import { type InvalidValue, invalid } from '../../lib/errors.ts';
import { objectOf } from '../../lib/objects.ts';
import { fence, literal, unionAll, unnest } from '../../platform/db/expressions.ts';
import { preparedQuery } from '../../platform/db/prepared-query.ts';
import type { Write } from '../../platform/db/workspace-write.ts';
import { REFERENCE_FIELDS, type ReferenceField, TASK_FIELDS, type TaskFields } from './fields.ts';
import { findCyclicOrTooDeep, MAX_SUBTASK_DEPTH } from './hierarchy.ts';

/** Where the request has the task with this index, for the `loc` of errors. */
export type Locate = (index: number) => string[];

type NamedIds = Record<ReferenceField, string[]>;

/** Of the ids that each field names, those that it may name. One statement checks all fields. */
const selectKnownIds = preparedQuery<{ workspaceId: string } & NamedIds>()((db, arg) => {
  const knownIds = REFERENCE_FIELDS.map((field) =>
    db
      .selectFrom(unnest('named', { id: ['uuid', arg(field)] }))
      .crossJoinLateral((eb) =>
        eb
          .selectFrom(TASK_FIELDS[field].references.ids(db, arg('workspaceId')).as('allowed'))
          .select('allowed.id')
          .whereRef('allowed.id', '=', 'named.id')
          .$call(fence)
          .as('known'),
      )
      .select([literal(field).as('field'), 'known.id']),
  );
  return db.selectFrom(unionAll(knownIds).as('known')).selectAll();
});

/** Checks what a schema cannot: the two kinds of due time, and that ids belong to this workspace. */
export async function checkFields(
  write: Write,
  inputs: Partial<TaskFields>[],
  locate: Locate,
): Promise<void> {
  const named = objectOf<NamedIds>(REFERENCE_FIELDS, (field) => [
    ...new Set(inputs.flatMap((input) => input[field] ?? [])),
  ]);
  const namesAny = REFERENCE_FIELDS.some((field) => named[field].length > 0);
  const rows = namesAny ? await selectKnownIds(write.tx, { workspaceId: write.workspaceId, ...named }) : [];
  const known = new Set(rows.map(({ field, id }) => field + id));

  const errors: InvalidValue[] = [];
  for (const [index, input] of inputs.entries()) {
    if (input.due_date && input.due_at) {
      errors.push({
        loc: [...locate(index), 'due_at'],
        msg: 'cannot be set together with due_date',
        type: 'exclusive',
      });
    }
    for (const field of REFERENCE_FIELDS) {
      if (input[field] && !known.has(field + input[field])) {
        const msg = `is not a ${TASK_FIELDS[field].references.noun} of this workspace`;
        errors.push({ loc: [...locate(index), field], msg, type: 'not_found' });
      }
    }
  }
  if (errors.length > 0) throw invalid(errors);
}

export const cycleAt = (loc: string[]): InvalidValue => ({
  loc,
  msg: 'would put a task under itself',
  type: 'cycle',
});

/** Runs after the tasks were written, so it sees the tree with their new parents. A refusal rolls the write back. */
export async function checkNesting(
  write: Write,
  ids: string[],
  locate: (id: string) => string[],
): Promise<void> {
  const misplaced = ids.length > 0 ? await findCyclicOrTooDeep(write, ids) : [];
  if (misplaced.length === 0) return;
  const msg = `would nest subtasks more than ${MAX_SUBTASK_DEPTH} deep`;
  throw invalid(
    misplaced.map(({ id, cyclic }) =>
      cyclic ? cycleAt(locate(id)) : { loc: locate(id), msg, type: 'too_deep' },
    ),
  );
}
