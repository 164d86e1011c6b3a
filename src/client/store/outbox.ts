// What becomes of edits, from their making until the copy has them. Each function gives the next outbox, and is pure.
import { amended, type Edit, guardedFields, idsNeededBy } from './edit.ts';
import { agree, combined, differ, fieldsIn, groupsIn, only, type Values, valueAt } from './fields.ts';
import type { Schemas } from './objects.ts';

/** Someone else changed a field first. Their value stands until the conflict is resolved. */
export interface Conflict {
  id: string;
  /** Such as `title`, or `fields.budget` for a custom field. */
  field: string;
  /** Undefined if the edit is a deletion. For a due, the day or the time. */
  mine: unknown;
  theirs: unknown;
  /** The part of the edit that was held back. */
  edit: Edit;
  /** What the service has in that edit's fields. */
  current: Values;
}

export interface Refusal {
  id: string;
  edit: Edit;
  /** The later edits that need what it would have created. */
  dependents: Edit[];
  message: string;
  /** Missing if something else answered, such as a proxy. */
  problem?: Schemas['Problem'];
}

export interface Outbox {
  /** In the order in which they go out. */
  unsent: Edit[];
  /** The service has these. They still show on top of the copy, until that has been read past them. */
  sent: Edit[];
  conflicts: Conflict[];
  refused: Refusal[];
}

export const EMPTY_OUTBOX: Outbox = { unsent: [], sent: [], conflicts: [], refused: [] };

export type Outcome =
  | { kind: 'arrived' }
  | { kind: 'amended'; edit: Edit }
  | { kind: 'conflict'; fields: string[]; current: Values }
  | ({ kind: 'refused' } & Reason);

export type Reason = Pick<Refusal, 'message' | 'problem'>;

export const withEdits = (outbox: Outbox, edits: Edit[]): Outbox => ({
  ...outbox,
  unsent: [...outbox.unsent, ...edits],
});

export function withAttempt(outbox: Outbox, { id }: Edit): Outbox {
  const unsent = outbox.unsent.map((edit) =>
    edit.id === id ? { ...edit, attempts: edit.attempts + 1 } : edit,
  );
  return { ...outbox, unsent };
}

/** Takes the service's answer to the first edit, unless another tab has done that. */
export function withOutcome(outbox: Outbox, { id }: Edit, outcome: Outcome): Outbox {
  const [edit, ...unsent] = outbox.unsent;
  if (edit?.id !== id) return outbox;
  const rest = { ...outbox, unsent };
  switch (outcome.kind) {
    case 'arrived':
      return withArrival(rest, edit);
    case 'amended':
      return { ...outbox, unsent: [outcome.edit, ...unsent] };
    case 'conflict':
      return withConflicts(rest, edit, outcome.fields, outcome.current);
    case 'refused':
      return withRefusal(rest, edit, { message: outcome.message, problem: outcome.problem });
  }
}

function withArrival(outbox: Outbox, edit: Edit): Outbox {
  // A restore also takes back a deletion that never went through.
  const stays = ({ edit: { kind, objectId } }: { edit: Edit }) =>
    !(edit.kind === 'restore' && kind === 'delete' && objectId === edit.objectId);
  const { sent, conflicts, refused } = outbox;
  return {
    ...outbox,
    sent: [...sent, edit],
    conflicts: conflicts.filter(stays),
    refused: refused.filter(stays),
  };
}

function withRefusal(outbox: Outbox, edit: Edit, reason: Reason): Outbox {
  const missingIds = new Set<unknown>();
  const dependents: Edit[] = [];
  for (const each of [edit, ...outbox.unsent]) {
    if (each !== edit && !idsNeededBy(each).some((id) => missingIds.has(id))) continue;
    if (each !== edit) dependents.push(each);
    if (each.kind === 'create' || each.kind === 'restore') missingIds.add(each.objectId);
  }
  const unsent = outbox.unsent
    .filter((each) => !dependents.includes(each))
    .map((each) => withoutViewOf(edit, each));
  return { ...outbox, unsent, refused: [...outbox.refused, { id: edit.id, edit, dependents, ...reason }] };
}

/** An edit that was made on top of a refused one must expect the values from before that, or it would conflict. */
function withoutViewOf(refused: Edit, later: Edit): Edit {
  const fields = fieldsIn(later.seen);
  const undone = fieldsIn(refused.seen).filter(
    (field) => fields.includes(field) && !differ(field, later.seen, refused.values),
  );
  if (
    later.objectId !== refused.objectId ||
    refused.kind === 'delete' ||
    undone.length === 0 ||
    later.attempts > 0
  )
    return later;
  return amended(later, { seen: combined(later.seen, only(refused.seen, undone)) });
}

export function withAllRefused(outbox: Outbox, reason: Reason): Outbox {
  let next: Outbox = { ...outbox, sent: [] };
  for (let [edit] = next.unsent; edit; [edit] = next.unsent)
    next = withOutcome(next, edit, { kind: 'refused', ...reason });
  return next;
}

const partOf = (edit: Edit, fields: string[]) =>
  amended(edit, { values: only(edit.values, fields), seen: only(edit.seen, fields.filter(isGuarded)) });

/** Adding or removing a tag overwrites nothing. */
export const isGuarded = (field: string) => field !== 'add_tags' && field !== 'remove_tags';

/** An update's other fields go out again without those that conflict. A move or a deletion is held back whole. */
function withConflicts(outbox: Outbox, edit: Edit, fields: string[], current: Values): Outbox {
  if (edit.kind !== 'update')
    return { ...outbox, conflicts: [...outbox.conflicts, conflictOf(edit, current, fields[0])] };

  // If someone else has completed the task too, their time stands without a word.
  const held = groupsIn(edit.values).filter((group) => group.some((field) => fields.includes(field)));
  const conflicts = held
    .filter(([field]) => field !== 'completed_at')
    .reduce((all, group) => joined(all, conflictOf(partOf(edit, group), current)), outbox.conflicts);
  const others = fieldsIn(edit.values).filter((field) => !held.flat().includes(field));
  return {
    ...outbox,
    conflicts,
    unsent: others.length > 0 ? [partOf(edit, others), ...outbox.unsent] : outbox.unsent,
  };
}

function conflictOf(edit: Edit, object: Values, named?: string): Conflict {
  const current = only(object, guardedFields(edit, object));
  const fields = fieldsIn(edit.values);
  const field = named ?? fields.find((each) => differ(each, edit.values, current)) ?? String(fields[0]);
  const valueIn = (values: Values) =>
    field.startsWith('due_') ? (values.due_at ?? values.due_date ?? null) : valueAt(values, field);
  const mine = edit.kind === 'delete' ? undefined : valueIn(edit.values);
  return { id: edit.id, field, mine, theirs: valueIn(current), edit, current };
}

/** A value that was typed on top of one that conflicts takes its place. Any other stands beside it. */
function joined(conflicts: Conflict[], next: Conflict): Conflict[] {
  const earlier = conflicts.find(({ edit }) => continues(next.edit, edit));
  if (!earlier) return [...conflicts, next];
  return conflicts.map((each) => (each === earlier ? { ...next, id: earlier.id } : each));
}

/** Whether an update overwrites all the values of an earlier one, and was made with those in view. */
function continues(later: Edit, earlier: Edit): boolean {
  const [fields, overwritten] = [fieldsIn(earlier.values), fieldsIn(later.seen)];
  return (
    [later, earlier].every(({ kind, cascade }) => kind === 'update' && !cascade) &&
    later.objectId === earlier.objectId &&
    fields.every((field) => overwritten.includes(field)) &&
    agree(fields, earlier.values, later.seen)
  );
}

/** No other edit can depend on a value in one of these. */
const MERGEABLE = ['title', 'description', 'completed', 'completed_at', 'priority', 'name', 'body'];

/** The later edit that makes the first one needless, if there is one. */
export function successorOf([first, ...later]: Edit[]): Edit | undefined {
  const fields = fieldsIn(first?.values ?? {});
  if (first?.kind !== 'update' || !fields.every((field) => MERGEABLE.includes(field))) return undefined;
  const next = later.find(
    ({ objectId, kind, values }) =>
      objectId === first.objectId && (kind !== 'update' || fields.some((field) => field in values)),
  );
  return next && continues(next, first) ? next : undefined;
}

/**
 * Folds the first edit into its successor. Sent one by one, a tick and its undo would reopen a task that someone else
 * has completed meanwhile.
 */
export function withMerge(outbox: Outbox, { id, attempts }: Edit): Outbox {
  const [first, ...later] = outbox.unsent;
  const next = successorOf(outbox.unsent);
  if (first?.id !== id || first.attempts !== attempts || !next) return outbox;
  const seen = { ...next.seen, ...first.seen };
  const merged = agree(fieldsIn(next.values), next.values, seen) ? [] : [amended(next, { seen })];
  return { ...outbox, unsent: later.flatMap((edit) => (edit === next ? merged : edit)) };
}

/** For when the copy has been read past these sent edits. `find` gives an edit's object as it now is. */
export function withCopyRead(outbox: Outbox, sent: Edit[], find: (edit: Edit) => Values | undefined): Outbox {
  const ids = new Set(sent.map(({ id }) => id));
  const conflicts = outbox.conflicts.map((conflict) => {
    const object = find(conflict.edit);
    return object ? { ...conflictOf(conflict.edit, object, conflict.field), id: conflict.id } : conflict;
  });
  return { ...outbox, conflicts, sent: outbox.sent.filter(({ id }) => !ids.has(id)) };
}

/**
 * `mine` sends the edit again, and `theirs` drops it. `changes` mend a refused edit first. The choice is about what was
 * `shown`, so it neither drops a value of mine nor overwrites one of theirs that has come since.
 */
export function withResolution(
  outbox: Outbox,
  shown: Conflict | Refusal,
  choice: 'mine' | 'theirs',
  changes?: object,
): Outbox {
  const stays = ({ id, edit }: Conflict | Refusal) => id !== shown.id || edit.id !== shown.edit.id;
  if ([...outbox.conflicts, ...outbox.refused].every(stays)) return outbox;
  const rest = {
    ...outbox,
    conflicts: outbox.conflicts.filter(stays),
    refused: outbox.refused.filter(stays),
  };
  if (choice === 'theirs') return rest;
  if ('current' in shown) return withEdits(rest, [amended(shown.edit, { seen: shown.current })]);
  // Unchanged, it keeps its key: a refusal can also follow an attempt that arrived.
  const { edit } = shown;
  const { dependents } = outbox.refused.find((each) => !stays(each)) ?? shown;
  return withEdits(rest, [
    changes ? amended(edit, { values: { ...edit.values, ...changes } }) : edit,
    ...dependents,
  ]);
}
