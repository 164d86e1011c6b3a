// The search index follows the writes to each large workspace in the background: see migrations/0018-search-index.ts.
import type { AliasableExpression, Updateable } from 'kysely';
import { NIL } from 'uuid';
import type { SearchProgress } from '../../../generated/tables.ts';
import { chunkBySize } from '../../lib/chunks.ts';
import { keysOf } from '../../lib/objects.ts';
import type { Database } from '../../platform/db/database.ts';
import { isLockedError } from '../../platform/db/errors.ts';
import { anyOf, literal, rowIs } from '../../platform/db/expressions.ts';
import { preparedQuery } from '../../platform/db/prepared.ts';
import type { Job } from '../../platform/jobs/job.ts';
import { type QueryScope, Scope } from '../../platform/workspace/scope.ts';

/** Deleting a task waits for any batch that is indexing it, so batches are short. */
const BATCH_ROWS = 1000;
const BATCH_BYTES = 200_000;

/** What is indexed. `revision` and `nextId` are the columns of `search_progress` that say how far. */
const INDEXED = {
  text: {
    revision: 'revision',
    nextId: 'next_task_id',
    index: 'task_search_by_keys',
    rows: (scope: QueryScope) =>
      scope.rows('tasks').select(['revision', 'id', 'id as task_id', 'search_text as text']),
    store: indexTasks,
  },
  comment: {
    revision: 'comment_revision',
    nextId: 'next_comment_id',
    index: 'comment_search_by_keys',
    rows: (scope: QueryScope) => scope.rows('comments').select(['revision', 'id', 'task_id', 'body as text']),
    store: indexComments,
  },
} as const;

export type IndexedText = keyof typeof INDEXED;

/** The rows that were written since the index last caught up, oldest write first. */
export function selectUnindexed(scope: QueryScope, kind: IndexedText) {
  const { revision, nextId, rows } = INDEXED[kind];
  const progress = scope.db.selectFrom('search_progress').where('workspace_id', '=', scope.workspaceId);
  const start = [
    progress.select((eb) => eb(`search_progress.${revision}`, '+', literal(1)).as('revision')),
    progress.select(nextId),
  ];
  const all: AliasableExpression<{ revision: number; id: string; task_id: string; text: string }> =
    rows(scope);
  return scope.db
    .selectFrom(all.as('written'))
    .select('task_id')
    .where(({ ref }) => rowIs([ref('revision'), ref('id')], '>=', start))
    .orderBy('revision')
    .orderBy('id');
}

export const searchIndexJob = (db: Database): Job => ({
  name: 'indexing for search',
  everySeconds: 1,
  async run(signal) {
    // One batch for each workspace, so that an import or a failure holds up no other workspace.
    const behind = await findBehind(db, {});
    let hasMore = false;
    const failures: unknown[] = [];
    for (const { id } of behind) {
      if (signal.aborted) return false;
      const batch = db.transaction().execute((tx) => indexOneBatch(tx, id));
      if (await batch.catch((error) => void failures.push(error))) hasMore = true;
    }
    const failure = failures.find((error) => !isLockedError(error));
    if (failure) throw failure;
    if (behind.length > 0 && !hasMore) await sortNewKeys(db);
    return hasMore;
  },
});

const selectBehind = (db: Database) =>
  db
    .selectFrom('search_progress')
    .innerJoin('workspaces', 'id', 'workspace_id')
    .select(['id', 'workspaces.revision'])
    .where(({ eb, fn, ref }) =>
      eb(fn('least', ['search_progress.revision', 'comment_revision']), '<', ref('workspaces.revision')),
    );

const findBehind = preparedQuery<object>()(selectBehind);

/** New keys wait in an unsorted list, which every search would have to read. */
const sortNewKeys = (db: Database) =>
  db
    .selectNoFrom(({ fn }) =>
      Object.values(INDEXED).map(({ index }) => fn('gin_clean_pending_list', [literal(index)]).as(index)),
    )
    .execute();

/** Returns whether more rows are waiting. It leaves a workspace alone that another process is indexing. */
async function indexOneBatch(tx: Database, workspaceId: string): Promise<boolean> {
  const workspace = await selectBehind(tx)
    .where('id', '=', workspaceId)
    .forNoKeyUpdate('search_progress')
    .skipLocked()
    .executeTakeFirst();
  if (!workspace) return false;

  const scope = Scope.unrestricted(tx, workspaceId);
  const progress: Updateable<SearchProgress> = {};
  let hasMore = false;
  for (const kind of keysOf(INDEXED)) {
    const { revision, nextId, store } = INDEXED[kind];
    const waiting = await selectUnindexed(scope, kind)
      .select(({ fn }) => ['revision', 'id', fn<number>('octet_length', ['text']).as('bytes')])
      .limit(BATCH_ROWS + 1)
      .execute();
    const [batch = []] = chunkBySize(waiting.slice(0, BATCH_ROWS), BATCH_BYTES, ({ bytes }) => bytes);
    const ids = batch.map(({ id }) => id);
    if (ids.length > 0) await store(scope, ids);

    const next = waiting[batch.length];
    progress[revision] = next ? next.revision - 1 : workspace.revision;
    progress[nextId] = next?.id ?? NIL;
    hasMore ||= next !== undefined;
  }
  await tx.updateTable('search_progress').set(progress).where('workspace_id', '=', workspaceId).execute();
  return hasMore;
}

async function indexTasks(scope: Scope, ids: string[]): Promise<void> {
  const changed = scope
    .rows('tasks')
    .select(['workspace_id', 'id', 'search_text'])
    .where('id', '=', anyOf(ids))
    .where('search_text', 'is distinct from', ({ ref }) =>
      scope.rows('task_search').select('task_search.search_text').where('task_id', '=', ref('tasks.id')),
    )
    // Waiting for a write that is deleting one of these could deadlock with it. The job tries again later instead.
    .forKeyShare()
    .noWait();
  await scope.db
    .insertInto('task_search')
    .columns(['workspace_id', 'task_id', 'search_text'])
    .expression(changed)
    .onConflict((conflict) =>
      conflict
        .columns(['workspace_id', 'task_id'])
        .doUpdateSet(({ ref }) => ({ search_text: ref('excluded.search_text') })),
    )
    .execute();
}

async function indexComments(scope: Scope, ids: string[]): Promise<void> {
  const written = scope
    .rows('comments')
    .select(({ fn }) => ['workspace_id', 'id', 'task_id', fn('fold_text', ['body']).as('search_text')])
    .where('id', '=', anyOf(ids))
    .forKeyShare()
    .noWait();
  await scope.db
    .insertInto('comment_search')
    .columns(['workspace_id', 'comment_id', 'task_id', 'search_text'])
    .expression(written)
    .onConflict((conflict) =>
      conflict
        .columns(['workspace_id', 'comment_id'])
        .doUpdateSet(({ ref }) => ({ search_text: ref('excluded.search_text') }))
        .whereRef('comment_search.search_text', '<>', 'excluded.search_text'),
    )
    .execute();
}
