// The second step of a write: works out what each command changes, from the rows that were loaded. Nothing here runs a
// query or changes those rows, so a command that is refused leaves no trace.

import assert from 'node:assert';
import { invalid, invalidAt } from '../../../lib/errors.ts';
import { pick } from '../../../lib/objects.ts';
import { mapYielding } from '../../../lib/yielding.ts';
import type { Schemas } from '../../../platform/contract/schemas.ts';
import { checkNewIds } from '../../../platform/workspace/client-ids.ts';
import type { WriteContext } from '../../../platform/workspace/write.ts';
import {
  INITIAL_VALUES,
  REPLACED_FIELDS,
  type Task,
  type TaskChanges,
  type TaskInput,
  WRITABLE_FIELDS,
} from '../fields.ts';
import { requireExpected } from './expected.ts';
import type { LoadedRows, Needs } from './load.ts';
import { mergeMetadata } from './metadata.ts';
import { checkPlacement, inheritedProject, projectsOfNewTasks } from './placement.ts';
import { checkBlockers, checkInputs, cycleAt, type Locate } from './rules.ts';
import {
  type ChangesFor,
  changedTask,
  type Edit,
  type LocateField,
  newTask,
  withDefaultZone,
} from './task.ts';

/** One request's write, as data: what it must read, and how it decides. */
export interface Command<Result> {
  needs: Needs;
  /** It waits only to let other requests run, since checking a sparse recurrence takes a while. */
  decide(write: WriteContext, rows: LoadedRows): Promise<Decision<Result>>;
}

export interface Decision<Result> {
  result: Result;
  changes: Changes;
}

export interface Changes {
  /** Their names, by their folded form. */
  newTags: Map<string, string>;
  created: Task[];
  edited: { before: Task; after: Task }[];
  comments: Omit<Schemas['Comment'], 'author'>[];
}

export const noChanges = (): Changes => ({ newTags: new Map(), created: [], edited: [], comments: [] });

export const isEmpty = ({ newTags, created, edited, comments }: Changes) =>
  newTags.size + created.length + edited.length + comments.length === 0;

/** Lets the next command of a batch see these changes. */
export function applyChanges(rows: LoadedRows, { newTags, created, edited, comments }: Changes): void {
  for (const [folded, name] of newTags) rows.tags.set(folded, name);
  for (const { id } of [...created, ...comments]) rows.takenIds.add(id);
  for (const task of [...created, ...edited.map(({ after }) => after)])
    rows.tasks.set(task.id, { task, nextVersion: task.version + 1 });
}

export const createCommand = (given: TaskInput[], locate: Locate): Command<Task[]> => ({
  needs: {
    newIds: given.flatMap(({ id }) => id ?? []),
    references: given,
    tagNames: given.flatMap(({ tags = [] }) => tags),
    fieldKeys: given.flatMap(({ fields }) => (fields ? Object.keys(fields) : [])),
  },
  async decide(write, rows) {
    checkNewIds(given, rows.takenIds, (index) => [...locate(index), 'id']);
    const inputs = checkInputs(write, rows, given, locate);
    const changes = noChanges();
    addNewTags(
      rows,
      changes,
      inputs.flatMap(({ tags = [] }) => tags),
    );
    const projectOf = projectsOfNewTasks(write, rows, inputs);
    const mayName = rows.referenceCheck(write, inputs);
    changes.created = await mapYielding(inputs, (input, index) => {
      const locateField = (...path: string[]) => [...locate(index), ...path];
      const fields = {
        ...input,
        project_id: projectOf(input),
        tags: storedTags(rows, changes, input.tags ?? []),
      };
      checkPlacement(write, rows, undefined, fields, locateField);
      checkBlockers(mayName, { id: input.id }, input.blocked_by, locateField);
      return newTask(write, withDefaultZone(write, fields), locateField);
    });
    return { result: changes.created, changes };
  },
});

/** For the `loc` of errors. */
export interface Locations {
  /** Where the request has the changes. */
  changes: string[];
  /** What to point at if a field of one task would become invalid. */
  task(id: string, ...path: string[]): string[];
}

export const IN_BODY: Locations = { changes: ['body'], task: (_id, ...path) => ['body', ...path] };

const mayMove = (edit: Edit) => edit.project_id !== undefined || !!edit.section_id || !!edit.parent_id;

/** Gives several tasks the same edit, and returns them as they then are. */
export const editManyCommand = (ids: string[], edit: Edit, locations: Locations): Command<Task[]> => ({
  needs: {
    taskIds: ids,
    references: [edit],
    tagNames: [edit.tags, edit.add_tags, edit.remove_tags, edit.expected?.tags].flatMap(
      (names) => names ?? [],
    ),
    fieldKeys: edit.fields ? Object.keys(edit.fields) : [],
    retaggedIds: edit.add_tags?.length ? ids : [],
    movingIds: mayMove(edit) ? ids : [],
  },
  async decide(write, rows) {
    const changes = noChanges();
    const changesFor = checkEdit(write, rows, changes, edit, locations.changes);
    if (edit.parent_id && ids.includes(edit.parent_id))
      throw invalid([cycleAt(locations.task(edit.parent_id, 'parent_id'))]);

    const editedIds = new Set<string | null>(ids);
    /** Parents that get the same edit have no project of their own left to hand down. */
    function projectAbove(parentId: string | null): string | null | undefined {
      if (edit.project_id !== null || !parentId || !editedIds.has(parentId))
        return rows.projectOf('parent_id', parentId);
      return projectAbove(rows.getTask(write, parentId).task.parent_id);
    }
    function withPlacement(before: Task, fields: TaskChanges, locate: LocateField): TaskChanges {
      const { project_id, parent_id, assignee_id } = { ...before, ...fields };
      const inherits = project_id === null && mayMove(edit) && !edit.isCascade;
      const placed = inherits ? inheritedProject(write, projectAbove(parent_id)) : project_id;
      const follows = checkPlacement(write, rows, before, { project_id: placed, assignee_id }, locate);
      return { ...fields, project_id: placed, ...follows };
    }

    const result = await mapYielding(ids, (id) => {
      const { task: before, nextVersion } = rows.getTask(write, id);
      write.rights.require('editor', before.project_id);
      if (edit.expected) requireExpected(write, rows, before, edit, changesFor);
      const locate = (...path: string[]) => locations.task(id, ...path);
      if (edit.blocked_by) checkBlockers(rows.referenceCheck(write, []), before, edit.blocked_by, locate);
      const fields = withPlacement(before, changesFor(before, locate), locate);
      const after = changedTask(before, nextVersion, fields, write.now, locate);
      if (after !== before) changes.edited.push({ before, after });
      return after;
    });
    return { result, changes };
  },
});

/** Throws if the request's `If-Match` or `If-None-Match` fails for the task. */
type Precondition = (task: Task) => unknown;

export function editCommand(id: string, edit: Edit, precondition?: Precondition): Command<Task> {
  const command = editManyCommand([id], edit, IN_BODY);
  return {
    needs: command.needs,
    async decide(write, rows) {
      const { task } = rows.getTask(write, id);
      write.rights.require('editor', task.project_id);
      precondition?.(task);
      // A client may send back the id of a parent that it cannot see.
      const { parent_id, ...others } = edit;
      const isEchoed =
        parent_id === task.parent_id && !write.rights.sees(rows.projectOf('parent_id', parent_id) ?? null);
      const { decide } = parent_id && isEchoed ? editManyCommand([id], others, IN_BODY) : command;
      const { result, changes } = await decide(write, rows);
      assert(result[0]);
      return { result: result[0], changes };
    },
  };
}

/**
 * A PUT ignores read-only fields. An older client sends back fields that it does not understand, so where one of those
 * does not fit the others, it is dropped and not refused.
 */
export function replaceCommand(
  id: string,
  input: Schemas['TaskReplace'],
  precondition: Precondition,
): Command<Task> {
  const edit = { ...pick(INITIAL_VALUES, REPLACED_FIELDS), ...pick(input, WRITABLE_FIELDS), replaces: true };
  if (!edit.due_date && !edit.due_at) edit.recurrence = null;
  return {
    needs: editCommand(id, edit).needs,
    decide(write, rows) {
      const present = rows.getTask(write, id).task.project_id;
      // Otherwise a client that knows nothing of projects would show the task to everyone.
      const staysPrivate = input.project_id === undefined && write.rights.isPrivate(present);
      const { project_id, ...fields } = edit;
      const fitting: Edit = staysPrivate ? fields : { ...edit };
      if (edit.section_id && rows.projectOfSection(edit) !== (staysPrivate ? present : project_id))
        fitting.section_id = null;
      return editCommand(id, fitting, precondition).decide(write, rows);
    },
  };
}

/** Checks what does not depend on the task. The returned function gives the changes for each task. */
function checkEdit(
  write: WriteContext,
  rows: LoadedRows,
  changes: Changes,
  edit: Edit,
  loc: string[],
): ChangesFor {
  const { merges, replaces, isCascade, add_tags = [], remove_tags = [], expected, ...patch } = edit;
  const [{ metadata, fields: values, recurrence, tags, ...simple } = patch] = checkInputs(
    write,
    rows,
    [patch],
    () => loc,
  );
  const retags = tags !== undefined || add_tags.length > 0;
  addNewTags(rows, changes, [...(tags ?? []), ...add_tags]);
  const removed = remove_tags.map((name) => tagNamed(rows, changes, name));

  return (task, locate) => {
    const base = merges ? task : undefined;
    const given = retags ? storedTags(rows, changes, [...(tags ?? task.tags), ...add_tags]) : task.tags;
    const fields: TaskChanges = { ...simple, tags: given.filter((name) => !removed.includes(name)) };
    if (metadata !== undefined) fields.metadata = mergeMetadata(base?.metadata ?? {}, metadata, locate);
    if (values !== undefined)
      fields.fields = values && !replaces ? { ...task.fields, ...values } : (values ?? {});
    if (recurrence !== undefined)
      fields.recurrence =
        recurrence && withRule({ tz: write.defaultZone, ...base?.recurrence, ...recurrence }, locate);
    return fields;
  };
}

/** Of several spellings of a new tag, the first is kept. */
function addNewTags(rows: LoadedRows, { newTags }: Changes, names: string[]): void {
  for (const name of names) {
    const folded = rows.fold(name);
    if (!rows.tags.has(folded) && !newTags.has(folded)) newTags.set(folded, name);
  }
}

const tagNamed = (rows: LoadedRows, { newTags }: Changes, name: string) =>
  rows.tagNamed(name) ?? newTags.get(rows.fold(name));

/** Turns names into what a task stores: each tag once, in its own spelling, and sorted. */
function storedTags(rows: LoadedRows, changes: Changes, names: string[]): string[] {
  const spellings = new Set(names.map((name) => tagNamed(rows, changes, name) ?? name));
  const rankOf = (name: string) => rows.tagRanks.get(name) ?? 0;
  return [...spellings].sort((a, b) => rankOf(a) - rankOf(b));
}

function withRule({ rule, ...rest }: NonNullable<Schemas['RecurrencePatch']>, locate: LocateField) {
  if (rule === undefined)
    throw invalidAt(locate('recurrence', 'rule'), 'requires', 'is required where there is none yet');
  return { rule, ...rest };
}
