// Checks what a schema cannot, as far as that does not depend on the task that is changed.

import { type InvalidValue, invalid } from '../../../lib/errors.ts';
import type { WriteContext } from '../../../platform/workspace/write.ts';
import { parseRule } from '../../recurrence/rule.ts';
import { valueErrors } from '../custom-fields.ts';
import { REFERENCE_FIELDS, type ReferenceField, TASK_FIELDS, type TaskPatch } from '../fields.ts';
import type { LoadedRows } from './load.ts';
import { hasOneTime, type LocateField, NEEDS_ONE_TIME } from './task.ts';

/** Where the request has the task with this index, for the `loc` of errors. */
export type Locate = (index: number) => string[];

const MAX_CLOCK_SKEW_MS = 5 * 60_000;

export const cycleAt = (loc: string[]): InvalidValue => ({
  loc,
  msg: 'would put a task under itself',
  type: 'cycle',
});

/** Checks the inputs, and returns them with the project of any section that they name. */
export function checkInputs<Input extends TaskPatch & { id?: string }>(
  write: WriteContext,
  rows: LoadedRows,
  inputs: Input[],
  locate: Locate,
): Input[] {
  function refuseAny(errorsIn: (input: Input) => Iterable<InvalidValue>) {
    const errors = inputs.flatMap((input, index) =>
      [...errorsIn(input)].map((error) => ({ ...error, loc: [...locate(index), ...error.loc] })),
    );
    if (errors.length > 0) throw invalid(errors);
  }
  const mayName = rows.referenceCheck(write, inputs);

  refuseAny((input) => fieldErrors(input, write.now, mayName));
  refuseAny(({ fields }) => (fields ? valueErrors(rows.fields, fields) : []));
  for (const [index, { recurrence }] of inputs.entries())
    if (recurrence?.rule) parseRule(recurrence.rule, [...locate(index), 'recurrence', 'rule']);
  refuseAny((input) => sectionErrors(input, rows.projectOfSection(input)));
  return inputs.map((input) =>
    input.section_id ? { ...input, project_id: rows.projectOfSection(input) } : input,
  );
}

function* fieldErrors(
  input: TaskPatch & { id?: string },
  now: string,
  mayName: (field: ReferenceField, id: string) => boolean,
): Generator<InvalidValue> {
  if (input.due_date && input.due_at)
    yield { loc: ['due_at'], msg: 'cannot be set together with due_date', type: 'exclusive' };
  if (input.completed_at && Date.parse(input.completed_at) > Date.parse(now) + MAX_CLOCK_SKEW_MS)
    yield { loc: ['completed_at'], msg: 'must not lie more than five minutes ahead', type: 'future' };
  for (const [index, reminder] of (input.reminders ?? []).entries()) {
    if (!hasOneTime(reminder))
      yield { loc: ['reminders', String(index)], msg: NEEDS_ONE_TIME, type: 'exclusive' };
  }
  if (input.id && input.id === input.parent_id) yield cycleAt(['parent_id']);
  for (const field of REFERENCE_FIELDS) {
    const id = input[field];
    if (typeof id !== 'string' || mayName(field, id)) continue;
    const msg = `is not a ${TASK_FIELDS[field].references.noun} of this workspace`;
    yield { loc: [field], msg, type: 'not_found' };
  }
}

/** A task's section is always one of its project's. */
function* sectionErrors(
  { project_id }: TaskPatch,
  projectOfSection: string | undefined,
): Generator<InvalidValue> {
  if (!projectOfSection || project_id === undefined || project_id === projectOfSection) return;
  const msg = project_id ? 'is a section of another project' : 'needs a project, but project_id is null';
  yield { loc: ['section_id'], msg, type: 'other_project' };
}

/** A writer may keep the blockers that a task has, even hidden or deleted ones. A longer cycle shows only once it is stored. */
export function checkBlockers(
  mayName: (field: ReferenceField, id: string) => boolean,
  task: { id?: string; blocked_by?: string[] },
  given: string[] | undefined,
  locate: LocateField,
): void {
  const errors = (given ?? []).flatMap((id, index) => {
    const loc = locate('blocked_by', String(index));
    if (id === task.id) return { loc, msg: `would make the task ${id} wait for itself`, type: 'cycle' };
    const isAllowed = task.blocked_by?.includes(id) || mayName('blocked_by', id);
    return isAllowed
      ? []
      : { loc, msg: `names ${id}, which is not a task of this workspace`, type: 'not_found' };
  });
  if (errors.length > 0) throw invalid(errors);
}
