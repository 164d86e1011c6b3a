import { invalid } from '../../../lib/errors.ts';
import type { Schemas } from '../../../platform/contract/schemas.ts';
import { anyOf } from '../../../platform/db/expressions.ts';
import { makeRoom } from '../../../platform/workspace/manual-order.ts';
import type { Write, WriteContext } from '../../../platform/workspace/write.ts';
import { refuseCycles } from '../dependencies.ts';
import type { Task, TaskInput } from '../fields.ts';
import { findCyclicOrTooDeep, MAX_SUBTASK_DEPTH } from '../hierarchy.ts';
import { findSplitSubtasks, findSubtasks, type Move } from '../privacy.ts';
import { inChunks, type TaskSize } from '../read.ts';
import { markTouched } from '../series/links.ts';
import { type Toggle, toggleOf, updateSuccessors } from '../series/successors.ts';
import { type CascadingField, planCascade } from './cascade.ts';
import {
  type Changes,
  type Command,
  createCommand,
  editCommand,
  editManyCommand,
  IN_BODY,
  type Locations,
} from './decide.ts';
import { loadFor } from './load.ts';
import { cycleAt, type Locate } from './rules.ts';
import { store } from './store.ts';
import type { Edit } from './task.ts';

const reparentedIn = ({ edited }: Changes) =>
  edited.filter(({ before, after }) => before.parent_id !== after.parent_id);
const newlyBlockedIn = ({ edited }: Changes) =>
  edited
    .filter(({ before, after }) => after.blocked_by.some((id) => !before.blocked_by.includes(id)))
    .map(({ after }) => after);
const togglesIn = ({ edited }: Changes) =>
  edited.flatMap(({ before, after }) => toggleOf(before, after) ?? []);

/** The edits that move a task into, out of or within a private project. */
const privateMovesIn = ({ rights }: WriteContext, { edited }: Changes): Move[] =>
  edited
    .filter(
      ({ before, after }) => before.project_id !== after.project_id || before.parent_id !== after.parent_id,
    )
    .map(({ before, after }) => ({ id: after.id, from: before.project_id, to: after.project_id }))
    .filter(({ from, to }) => rights.isPrivate(from) || rights.isPrivate(to));

/** What is left to do when edits have been stored. */
interface FollowUp {
  toggles: Toggle[];
  moves: Move[];
}

const followUpOf = (write: WriteContext, changes: Changes): FollowUp => ({
  toggles: togglesIn(changes),
  moves: privateMovesIn(write, changes),
});

/** Whether storing these edits is not the end of them, so that the queue cannot take them. */
export const needsPlainWrite = (write: WriteContext, changes: Changes) =>
  [reparentedIn(changes), newlyBlockedIn(changes), togglesIn(changes), privateMovesIn(write, changes)].some(
    (each) => each.length > 0,
  );

const decide = async <Result>(write: Write, command: Command<Result>) =>
  command.decide(write, await loadFor(write, command.needs));

/** Loads, decides and stores one command. The caller must then follow up any edits. */
export async function runCommand<Result>(write: Write, command: Command<Result>, locations = IN_BODY) {
  const decision = await decide(write, command);
  await storeAndCheck(write, decision.changes, locations.task);
  return decision;
}

/** Checks for cycles and nesting after storing, so that it sees the new blockers and parents. A refusal rolls the write back. */
async function storeAndCheck(write: Write, changes: Changes, locate: Locations['task']) {
  await store(write.tx, [{ write, changes }]);
  const blocked = [
    ...changes.created.filter(({ blocked_by }) => blocked_by.length > 0),
    ...newlyBlockedIn(changes),
  ];
  await refuseCycles(
    write.scope,
    blocked.map(({ id }) => id),
    (id) => locate(id, 'blocked_by'),
  );

  const locateParent = (id: string) => locate(id, 'parent_id');
  const reparented = reparentedIn(changes);
  await markTouched(
    write,
    reparented.map(({ before }) => before.parent_id),
  );

  const nested = [...changes.created, ...reparented.map(({ after }) => after)].filter(
    (task) => task.parent_id,
  );
  if (nested.length === 0) return;
  const misplaced = await findCyclicOrTooDeep(
    write.scope,
    nested.map(({ id }) => id),
  );
  if (misplaced.length === 0) return;
  const msg = `would nest subtasks more than ${MAX_SUBTASK_DEPTH} deep`;
  throw invalid(
    misplaced.map(({ id, cyclic }) =>
      cyclic ? cycleAt(locateParent(id)) : { loc: locateParent(id), msg, type: 'too_deep' },
    ),
  );
}

/** The tasks go last, unless a lone one has a `placement` that names a neighbour. */
export async function createTasks(
  write: Write,
  inputs: TaskInput[],
  locate: Locate,
  placement?: Schemas['Placement'],
): Promise<Task[]> {
  const { result: tasks, changes } = await decide(write, createCommand(inputs, locate));
  if (placement && tasks[0]) tasks[0].position = await makeRoom(write, 'tasks', tasks[0], placement);
  const locateTask = (id: string, ...path: string[]) => [
    ...locate(tasks.findIndex((task) => task.id === id)),
    ...path,
  ];
  await storeAndCheck(write, changes, locateTask);
  const privateSubtasks = tasks.filter(
    ({ parent_id, project_id }) => parent_id && write.rights.isPrivate(project_id),
  );
  await requirePrivateParents(
    write,
    privateSubtasks.map(({ id }) => id),
    locateTask,
  );
  return tasks;
}

/** Changes a task, and gives its `cascading` fields to all the tasks under it. Returns the task as it then is. */
export async function editTask(
  write: Write,
  command: Command<Task>,
  cascading: CascadingField[] = [],
): Promise<Task> {
  const { result: task, changes } = await runCommand(write, command);
  const before = changes.edited[0]?.before ?? task;
  const followUps = [followUpOf(write, changes)];
  for (const { subtasks, changes } of await planCascade(write, before, task, cascading))
    followUps.push(...(await editInChunks(write, subtasks, { ...changes, isCascade: true }, IN_BODY)));
  const next_id = (await followUp(write, followUps, IN_BODY)).get(task.id);
  return next_id === undefined ? task : { ...task, next_id };
}

export async function moveTask(write: Write, task: Task, move: Schemas['TaskMove']): Promise<Task> {
  const { after_id, before_id, ...fields } = move;
  const position = await makeRoom(write, 'tasks', task, { after_id, before_id });
  const takesSubtasks = 'project_id' in fields || 'section_id' in fields;
  const command = editCommand(task.id, { ...fields, position });
  return editTask(write, command, takesSubtasks ? ['project_id', 'section_id'] : []);
}

/** Gives any number of tasks the same edit. */
export async function editTasks(
  write: Write,
  tasks: TaskSize[],
  edit: Edit,
  locations: Locations,
): Promise<void> {
  await followUp(write, await editInChunks(write, tasks, edit, locations), locations);
}

async function editInChunks(
  write: Write,
  tasks: TaskSize[],
  edit: Edit,
  locations: Locations,
): Promise<FollowUp[]> {
  const followUps: FollowUp[] = [];
  for (const ids of inChunks(tasks, Buffer.byteLength(JSON.stringify(edit)))) {
    const { changes } = await runCommand(write, editManyCommand(ids, edit, locations), locations);
    followUps.push(followUpOf(write, changes));
  }
  return followUps;
}

/** Runs once, after all of a request's edits. Returns the new `next_id` of each task that has got or lost one. */
async function followUp(write: Write, followUps: FollowUp[], locations: Locations) {
  const moves = followUps.flatMap(({ moves }) => moves);
  await bringSubtasks(write, moves);
  await requirePrivateParents(
    write,
    moves.map(({ id }) => id),
    locations.task,
  );
  return updateSuccessors(
    write,
    followUps.flatMap(({ toggles }) => toggles),
  );
}

/** Tasks that have entered a private project bring the subtasks that had no project or the same one, at any depth. */
export async function bringSubtasks(write: Write, moves: Move[]): Promise<void> {
  const { rights } = write;
  const entered = new Map(
    moves.filter(({ from, to }) => from !== to && rights.isPrivate(to)).map((move) => [move.id, move]),
  );
  if (entered.size === 0) return;
  const coming = (await findSubtasks(write, [...entered.keys()])).flatMap(
    ({ parent, project_id, ...task }) => {
      const move = entered.get(parent);
      const follows =
        move && (project_id === null || project_id === move.from) && rights.has('editor', project_id);
      return follows ? { ...move, ...task } : [];
    },
  );
  for (const project_id of new Set(coming.map(({ to }) => to)))
    await editInChunks(
      write,
      coming.filter(({ to }) => to === project_id),
      { project_id },
      IN_BODY,
    );
  await bringSubtasks(write, coming);
}

/** Refuses the write if it has parted one of these tasks and its parent or subtask, and the lower one is private. */
async function requirePrivateParents(write: Write, ids: string[], locate: Locations['task']): Promise<void> {
  if (ids.length === 0) return;
  const split = await findSplitSubtasks(write, (eb) =>
    eb('id', '=', anyOf(ids)).or('parent_id', '=', anyOf(ids)),
  );
  const given = new Set<string | null>(ids);
  const errors = split
    .filter(({ project_id }) => write.rights.isPrivate(project_id))
    .map(({ id, parent_id }) =>
      given.has(id) || !parent_id
        ? {
            loc: locate(id, 'parent_id'),
            msg: 'must be in the same private project as its subtask',
            type: 'other_project',
          }
        : {
            loc: locate(parent_id, 'project_id'),
            msg: 'would leave subtasks behind in a private project',
            type: 'other_project',
          },
    );
  if (errors.length > 0) throw invalid(errors);
}
