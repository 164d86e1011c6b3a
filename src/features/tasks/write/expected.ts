// A PATCH's `expected` is a three-way comparison, field by field: the task as it is, as the client saw it, and as the
// edit would have left what the client saw. A field conflicts if its present value is neither of the other two.

import { isDeepStrictEqual } from 'node:util';
import { AppError } from '../../../lib/errors.ts';
import type { WriteContext } from '../../../platform/workspace/write.ts';
import { completeRecurrence } from '../../recurrence/recurrence.ts';
import { parseRule } from '../../recurrence/rule.ts';
import { type ExpectedValues, isMapField, type MapField, PATCHABLE_FIELDS, type Task } from '../fields.ts';
import type { LoadedRows } from './load.ts';
import { type ChangesFor, completeReminder, type Edit, inBody, withChanges } from './task.ts';

type Field = keyof ExpectedValues;
type AnyMap = object | null | undefined;

const inExpected = (...path: string[]) => ['body', 'expected', ...path];

/** Throws a 409 if the edit would overwrite a value that the client has not seen. */
export function requireExpected(
  write: WriteContext,
  rows: LoadedRows,
  task: Task,
  edit: Edit,
  changesFor: ChangesFor,
) {
  const expected = asStored(write, rows, task, edit);
  const seen = { ...task };
  const named = PATCHABLE_FIELDS.filter((field) => expected[field] !== undefined);
  for (const field of named) {
    const value = isMapField(field) ? seenMap(task, expected, edit, field) : expected[field];
    Object.assign(seen, { [field]: value });
  }
  const stale = named.filter((field) => !isSame(field, task, seen));
  if (stale.length === 0) return;

  // If someone else completed the task too, the time at which they did is no conflict.
  const now = task.completed_at ?? write.now;
  const unedited = withChanges(seen, {}, now, inBody);
  const wanted = unlessInvalid(() => withChanges(seen, changesFor(seen, inBody), now, inBody));

  function hasNewValueAlready(field: Field): boolean {
    if (!wanted || (edit[field] === undefined && isSame(field, wanted, unedited))) return false;
    if (!(isMapField(field) && isMerged(edit, field))) return isSame(field, task, wanted);
    const overwritten = changedKeys(task[field], wanted[field]);
    return !changedKeys(task[field], seen[field]).some((key) => overwritten.includes(key));
  }
  const conflicts = stale.filter((field) => !hasNewValueAlready(field));
  if (conflicts.length > 0) throw fieldConflict(task, conflicts);
}

/** Someone else's change can make an edit invalid, as when it sets a recurrence and the due is gone. That is a conflict. */
function unlessInvalid(apply: () => Task): Task | undefined {
  try {
    return apply();
  } catch (error) {
    if (error instanceof AppError) return undefined;
    throw error;
  }
}

/** The expected values in the form in which a task would hold them. No tag is created for this. */
function asStored(write: WriteContext, rows: LoadedRows, task: Task, edit: Edit): ExpectedValues {
  const expected = { ...edit.expected };
  const { tags, reminders, recurrence } = expected;
  if (tags) expected.tags = tags.map((name) => rows.tagNamed(name) ?? name);
  if (reminders) expected.reminders = reminders.map(completeReminder);
  if (recurrence?.rule) {
    const locate = (...path: string[]) => inExpected('recurrence', ...path);
    const given = { ...recurrence, rule: parseRule(recurrence.rule, locate('rule')).text };
    expected.recurrence = given;
    if (task.recurrence && !isMerged(edit, 'recurrence'))
      expected.recurrence = completeRecurrence({ tz: write.defaultZone, ...given }, task, locate);
  }
  return expected;
}

/** Even in a merge patch, `null` replaces the whole map. */
const isMerged = (edit: Edit, field: MapField) =>
  (edit.merges === true || field === 'fields') && edit[field] !== null;

/** The map as the client saw it. Of a merged one, the keys that are not compared count as seen as they are. */
function seenMap(task: Task, expected: ExpectedValues, edit: Edit, field: MapField): object {
  const [present, given] = [entriesOf(task[field]), entriesOf(expected[field])];
  if (!isMerged(edit, field)) return Object.fromEntries(given);
  const patched = Object.keys(edit[field] ?? {});
  const compared = patched.length > 0 ? patched : Object.keys(expected[field] ?? task[field] ?? {});
  return Object.fromEntries([
    ...[...present].filter(([key]) => !compared.includes(key)),
    ...[...given].filter(([key]) => compared.includes(key)),
  ]);
}

/** An absent key and `null` mean the same. */
const entriesOf = (map: AnyMap) => new Map(Object.entries(map ?? {}).filter(([, value]) => value !== null));

function changedKeys(a: AnyMap, b: AnyMap): string[] {
  const [before, after] = [entriesOf(a), entriesOf(b)];
  return [...before.keys(), ...after.keys()].filter(
    (key) => !isDeepStrictEqual(before.get(key), after.get(key)),
  );
}

function isSame(field: Field, a: Task, b: Task): boolean {
  if (isMapField(field)) return changedKeys(a[field], b[field]).length === 0;
  if (field === 'tags' || field === 'blocked_by')
    return isDeepStrictEqual(new Set(a[field]), new Set(b[field]));
  return isDeepStrictEqual(a[field], b[field]);
}

function fieldConflict(task: Task, fields: Field[]): AppError {
  const errors = fields.map((field) => ({
    loc: inExpected(field),
    msg: 'is not the present value',
    type: 'conflict',
  }));
  const message = `The task has changed since it was read, in: ${fields.join(', ')}.`;
  return new AppError('conflict', 'field_conflict', message, { errors, current: task });
}
