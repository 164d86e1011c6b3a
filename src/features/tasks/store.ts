import { type Compilable, sql } from 'kysely';
import { inBatches } from '../../platform/db/batches.ts';
import type { Database } from '../../platform/db/database.ts';
import { preparedQuery } from '../../platform/db/prepared-query.ts';
import type { Write } from '../../platform/db/workspace-write.ts';
import { TASK_COLUMNS, type Task } from './task.ts';

type Row = Task & { revision: number };

const givenRows = (json: unknown) => sql<Row>`jsonb_populate_recordset(null::tasks, ${json})`.as('given');

/** The tasks travel as one JSON array, so one statement serves any number, and all the writes that share a commit. */
function storing(build: (db: Database, given: ReturnType<typeof givenRows>) => Compilable) {
  const statement = preparedQuery<{ json: string }>({ deferred: true })((db, arg) =>
    build(db, givenRows(arg('json'))),
  );
  const store = inBatches(async (tx, groups: Row[][]) => {
    await statement(tx, { json: JSON.stringify(groups.flat()) });
    return groups.map(() => undefined);
  });
  return async ({ tx, revision }: Write, tasks: Task[]): Promise<void> => {
    if (tasks.length > 0)
      await store(
        tx,
        tasks.map((task) => ({ ...task, revision })),
      );
  };
}

const COLUMNS = [...TASK_COLUMNS, 'revision'] as const;

export const insertTasks = storing((db, given) =>
  db.insertInto('tasks').columns(COLUMNS).expression(db.selectFrom(given).select(COLUMNS)),
);

const FIXED_COLUMNS = new Set(['id', 'workspace_id', 'owner_id', 'created_at']);

export const updateTasks = storing((db, given) => {
  const columns = COLUMNS.filter((column) => !FIXED_COLUMNS.has(column));
  return db
    .updateTable('tasks')
    .from(given)
    .set(Object.fromEntries(columns.map((column) => [column, sql.ref(`given.${column}`)])))
    .whereRef('tasks.workspace_id', '=', 'given.workspace_id')
    .whereRef('tasks.id', '=', 'given.id');
});
