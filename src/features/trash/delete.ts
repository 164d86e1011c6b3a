import { AppError, MAX_LISTED_ERRORS } from '../../lib/errors.ts';
import { liftTimeLimits } from '../../platform/db/database.ts';
import { arrayOf, fence } from '../../platform/db/expressions.ts';
import { scopedQuery } from '../../platform/workspace/scoped-queries.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { jsonOfFields, TASK_COLUMNS } from '../tasks/fields.ts';
import { selectTrees } from '../tasks/hierarchy.ts';
import { deleteTasks } from '../tasks/read.ts';
import type { Locate } from '../tasks/write/rules.ts';
import { COMMENT_COLUMNS } from './queries.ts';

/** Deletes tasks with their subtasks and comments. Returns how many were named. */
export async function removeTasks(
  write: Write,
  ids: string[],
  mode: 'trash' | 'erase',
  locate: Locate,
): Promise<number> {
  if (write.role !== 'admin' || write.rights.isConfined) await requireDeletable(write, ids, locate);
  // A task can have any number of subtasks and comments.
  await liftTimeLimits(write.tx);
  if (mode === 'trash')
    await copyToTrash(write.scope.unrestricted(), { userId: write.userId, now: write.now, ids });
  return deleteTasks(write, ids);
}

/** The writer must be allowed to change every task in the trees, and own them all unless they are an admin. */
async function requireDeletable(
  { scope, rights, role, userId }: Write,
  ids: string[],
  locate: Locate,
): Promise<void> {
  const kinds = await selectTrees(scope.unrestricted(), ids)
    .select(['root', 'project_id', 'owner_id'])
    .distinct()
    .execute();
  function refuseIfAny(isRefused: (kind: (typeof kinds)[number]) => boolean, msg: string, detail: string) {
    const roots = new Set(kinds.filter(isRefused).map(({ root }) => root));
    const errors = ids.flatMap((id, index) =>
      roots.has(id) ? [{ loc: locate(index), msg, type: 'forbidden' }] : [],
    );
    if (errors.length > 0)
      throw new AppError('forbidden', 'forbidden', detail, { errors: errors.slice(0, MAX_LISTED_ERRORS) });
  }
  refuseIfAny(
    ({ project_id }) => !rights.has('editor', project_id),
    'is a task that you may not change, or has such a subtask',
    'You cannot delete a task or subtask that you may not change.',
  );
  refuseIfAny(
    ({ owner_id }) => role !== 'admin' && owner_id !== userId,
    "is someone else's task, or has someone else's subtask",
    "Only an admin can delete someone else's task or subtask.",
  );
}

/** The columns that `tasks` and `trashed_tasks` share. */
const SHARED_COLUMNS = [
  'workspace_id',
  'id',
  'owner_id',
  'assignee_id',
  'source_id',
  'copy_id',
  'version',
  'revision',
] as const;

const FIELDS_JSON = jsonOfFields(
  TASK_COLUMNS.filter((field) => field !== 'owner_id' && field !== 'assignee_id'),
);

type Args = Pick<Write, 'userId' | 'now'> & { ids: string[] };

/** Copies tasks into the trash, with their subtasks and comments, in one statement. */
const copyToTrash = scopedQuery<Args>({ deferred: true })((scope, arg) => {
  // A task that lies under several of the given ones belongs to the tree of the topmost.
  const trees = selectTrees(scope, arg('ids'))
    .distinctOn('tasks.id')
    .selectAll('tasks')
    .select(['root', 'depth'])
    .orderBy('tasks.id')
    .orderBy('depth', 'desc');

  return scope.db
    .with('trees', () => trees)
    .with('entries', (db) =>
      db
        .insertInto('trash')
        .columns(['workspace_id', 'id', 'deleted_at', 'deleted_by_id'])
        .expression(
          db
            .selectFrom('trees')
            .select(['workspace_id', 'id', arg('now').as('deleted_at'), arg('userId').as('deleted_by_id')])
            .where('depth', '=', 0),
        ),
    )
    .with('copies', (db) =>
      db
        .insertInto('trashed_tasks')
        .columns([...SHARED_COLUMNS, 'trash_id', 'depth', 'tag_ids', 'fields'])
        .expression(
          db.selectFrom('trees as tasks').select((eb) => {
            const tagIds = scope.rows('task_tags').select('tag_id').where('task_id', '=', eb.ref('tasks.id'));
            return [
              ...SHARED_COLUMNS,
              'root',
              'depth',
              arrayOf(tagIds).as('tag_ids'),
              eb.cast(FIELDS_JSON, 'jsonb').as('fields'),
            ];
          }),
        ),
    )
    .insertInto('trashed_comments')
    .columns([...COMMENT_COLUMNS, 'version', 'revision'])
    .expression((eb) =>
      eb
        .selectFrom('trees')
        .crossJoinLateral((eb) =>
          scope
            .rows('comments')
            .select([...COMMENT_COLUMNS, 'version', 'revision'])
            .where('task_id', '=', eb.ref('trees.id'))
            .$call(fence)
            .as('comment'),
        )
        .selectAll('comment'),
    );
});
