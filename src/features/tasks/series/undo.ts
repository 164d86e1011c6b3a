// Reopening a task erases its successor, unless someone has touched that. Subtasks that were carried over go back.
import { anyOf } from '../../../platform/db/expressions.ts';
import type { Write } from '../../../platform/workspace/write.ts';
import { selectTrees, withinReach } from '../hierarchy.ts';
import { deleteTasks } from '../read.ts';
import { carryBack, hasCopy, MARKS, type Relink } from './links.ts';

/** A pending task that has a successor. */
export interface Reopened {
  id: string;
  next_id: string;
}

interface Undo extends Reopened {
  returning: Relink[];
  /** Subtasks that were reopened while their successor was away, and that may now lose it too. */
  waiting: Reopened[];
  orphanIds: string[];
}

interface Erasure {
  /** The `next_id` of each task that has lost its successor. That can include subtasks of the reopened ones. */
  cleared: Relink[];
  /** Completed subtasks whose series went on in an erased copy, and that now need a successor of their own. */
  orphanIds: string[];
}

export async function eraseSuccessors(write: Write, reopened: Reopened[]): Promise<Erasure> {
  const undos = reopened.length > 0 ? await planUndos(write, reopened) : [];
  if (undos.length === 0) return { cleared: [], orphanIds: [] };
  await carryBack(
    write,
    undos.flatMap(({ returning }) => returning),
  );
  await deleteTasks(
    write,
    undos.map(({ next_id }) => next_id),
  );

  // A subtask's successor can go only after its parent's, so there is at most one round for each level.
  const rest = new Map(
    [...reopened, ...undos.flatMap(({ waiting }) => waiting)].map((task) => [task.id, task]),
  );
  for (const { id } of undos) rest.delete(id);
  const later = await eraseSuccessors(write, [...rest.values()]);
  return {
    cleared: [...undos.map(({ id, next_id }) => ({ id, from: next_id, to: null })), ...later.cleared],
    orphanIds: [...undos.flatMap(({ orphanIds }) => orphanIds), ...later.orphanIds],
  };
}

async function planUndos(write: Write, reopened: Reopened[]): Promise<Undo[]> {
  const successorTrees = await findTrees(
    write,
    reopened.map(({ next_id }) => next_id),
  );
  const treeOf = (nextId: string) => successorTrees.get(nextId) ?? [];
  const ownTrees = await findTrees(
    write,
    reopened.flatMap(({ id, next_id }) => (treeOf(next_id).length > 1 ? id : [])),
  );
  const commented = await findCommented(write, [...successorTrees.values()].flat());
  const awaited = await findAwaited(write, [...successorTrees.values()]);
  const isUntouched = (task: Member) =>
    task.is_untouched_copy === MARKS.untouched &&
    !task.hasCopy &&
    !commented.has(task.id) &&
    !awaited.has(task.id);

  return reopened.flatMap(({ id, next_id }) => {
    const [tree, ownTree] = [treeOf(next_id), ownTrees.get(id) ?? []];
    if (!tree.every(({ project_id }) => write.rights.has('editor', project_id))) return [];
    const returning = findReturning(write, tree, ownTree);
    const returningIds = new Set<string | null>(returning.map(({ id }) => id));
    const kept = new Set(returningIds);
    for (const task of tree) if (kept.has(task.parent_id)) kept.add(task.id);
    if (tree.length === 0 || !tree.every((task) => kept.has(task.id) || isUntouched(task))) return [];

    const reachable = withinReach(write, ownTree);
    const waiting = reachable.flatMap(({ id, completed, next_id }) =>
      !completed && next_id && returningIds.has(next_id) ? { id, next_id } : [],
    );
    const erased = new Set<string | null>(tree.flatMap(({ id }) => (kept.has(id) ? [] : id)));
    const orphanIds = reachable.flatMap(({ id, completed, copy_id }) =>
      completed && erased.has(copy_id) ? id : [],
    );
    return { id, next_id, returning, waiting, orphanIds };
  });
}

/** The carried subtasks that are still pending, and whose former parent is still where they left it. */
function findReturning({ rights }: Write, successorTree: Member[], ownTree: Member[]): Relink[] {
  if (successorTree[0]?.parent_id !== ownTree[0]?.parent_id) return [];
  const formerParents = new Map<string | null, Member>(ownTree.map((task) => [task.id, task]));
  const fitsUnder = (task: Member, parent: Member | undefined) =>
    parent?.depth === task.depth - 1 &&
    (!rights.isPrivate(task.project_id) || parent.project_id === task.project_id);
  return successorTree
    .filter(
      (task) => !task.completed && !task.next_id && fitsUnder(task, formerParents.get(task.carried_from_id)),
    )
    .map(({ id, parent_id, carried_from_id }) => ({ id, from: parent_id, to: carried_from_id }));
}

const selectMembers = (write: Write, ids: string[]) =>
  selectTrees(write.scope.unrestricted(), ids)
    .select(['root', 'depth', 'tasks.id', 'parent_id', 'completed', 'next_id', 'copy_id'])
    .select(['project_id', 'carried_from_id', 'is_untouched_copy', hasCopy(write.scope).as('hasCopy')])
    .orderBy('depth')
    .execute();

type Member = Awaited<ReturnType<typeof selectMembers>>[number];

/** Each tree by its root's id, parents first. */
async function findTrees(write: Write, ids: string[]): Promise<Map<string, Member[]>> {
  const trees = new Map(ids.map((id): [string, Member[]] => [id, []]));
  if (ids.length > 0) for (const task of await selectMembers(write, ids)) trees.get(task.root)?.push(task);
  return trees;
}

async function findCommented({ scope }: Write, tasks: Member[]): Promise<Set<string>> {
  const rows = await scope
    .unrestricted()
    .rows('comments')
    .select('task_id')
    .distinct()
    .where('task_id', '=', anyOf(tasks.map(({ id }) => id)))
    .execute();
  return new Set(rows.map(({ task_id }) => task_id));
}

/** The tasks that one outside their own tree waits for. */
async function findAwaited({ scope }: Write, trees: Member[][]): Promise<Set<string>> {
  const rootOf = new Map(trees.flat().map(({ id, root }) => [id, root]));
  const links = await scope
    .unrestricted()
    .rows('task_blockers')
    .select(['task_id', 'blocker_id'])
    .where('blocker_id', '=', anyOf([...rootOf.keys()]))
    .execute();
  return new Set(
    links.flatMap(({ task_id, blocker_id }) =>
      rootOf.get(task_id) === rootOf.get(blocker_id) ? [] : blocker_id,
    ),
  );
}
