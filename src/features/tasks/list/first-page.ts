import { sql } from 'kysely';
import { found } from '../../../lib/errors.ts';
import { JsonText } from '../../../lib/json-text.ts';
import { batchedQuery } from '../../../platform/db/batched-query.ts';
import type { Database } from '../../../platform/db/database.ts';
import { type Arg, preparedQuery } from '../../../platform/db/prepared-query.ts';
import { REVISION_TAG } from '../../../platform/db/workspace-state.ts';
import type { Task } from '../fields.ts';
import { TASK_JSON } from '../task-json.ts';
import { hasOwnIndex, type Order, orderBy } from './order.ts';
import type { ListQuery } from './parse.ts';

/** One more than the page, which tells whether another follows. */
const MOST_ROWS = 101;
const MOST_LIGHT_ROWS = 26;

/** The commonest request: one sort key, and no filter but `completed`. One plan suits it in every workspace. */
export function isFirstPage({ filters, order, after, skip, limit }: ListQuery): boolean {
  const unfiltered = Object.keys(filters).every(
    (name) => name === 'completed' || name === 'tz' || name === 'tag_mode',
  );
  return unfiltered && !after && skip === 0 && limit <= MOST_ROWS && hasOwnIndex(order);
}

interface PageArgs {
  workspaceId: string;
  limit: number;
}

function firstTasks(order: Order, completed: boolean | undefined, arg: Arg<PageArgs>) {
  // A literal limit keeps the cached plan to the index. The outer limit stops the scans early all the same.
  const ranges = (completed === undefined ? [false, true] : [completed]).map(
    (state) => sql`(
      select * from tasks where workspace_id = ${arg('workspaceId')} and completed = ${sql.lit(state)}
      order by ${orderBy(order)} limit ${sql.lit(MOST_ROWS)}
    )`,
  );
  return sql`(
    select * from (${sql.join(ranges, sql` union all `)}) as ranges order by ${orderBy(order)} limit ${arg('limit')}
  ) as tasks`;
}

/** Both statements keep the order of their sorted subquery, which spares a second sort. */
function prepareFirstPage(order: Order, completed: boolean | undefined) {
  const workspace = (db: Database, arg: Arg<PageArgs>) =>
    db.selectFrom('workspaces').select(REVISION_TAG.as('revisionTag')).where('id', '=', arg('workspaceId'));

  // One row for the whole page, so that requests can share the statement.
  const light = batchedQuery<PageArgs>({ workspaceId: 'uuid', limit: 'integer' })((db, arg) => {
    const lines = sql<
      string | null
    >`(select string_agg(${TASK_JSON}, chr(10)) from ${firstTasks(order, completed, arg)})`;
    return workspace(db, arg).select(lines.as('lines'));
  });

  // One row for each task, because pg takes several times the size of a huge row to read it.
  const heavy = preparedQuery<PageArgs>()((db, arg) => {
    const page = sql<{
      lines: string;
    }>`(select ${TASK_JSON} as lines from ${firstTasks(order, completed, arg)})`;
    return workspace(db, arg)
      .leftJoinLateral(page.as('page'), (join) => join.onTrue())
      .select('lines');
  });

  return async (db: Database, args: PageArgs) =>
    args.limit <= MOST_LIGHT_ROWS ? [await light(db, args)] : heavy(db, args);
}

/** At most 36: six keys in two directions, for pending, completed or all tasks. */
const statements = new Map<string, ReturnType<typeof prepareFirstPage>>();

/** One statement brings the page, and the workspace's history revisionTag for its ETag. */
export async function findFirstPage(
  db: Database,
  { workspaceId, filters: { completed }, order, limit }: ListQuery,
) {
  const shape = `${order[0]?.column} ${order[0]?.direction} ${completed}`;
  const statement = statements.get(shape) ?? prepareFirstPage(order, completed);
  statements.set(shape, statement);
  const rows = await statement(db, { workspaceId, limit });
  const { revisionTag } = found(rows[0], 'workspace', workspaceId);
  return {
    tasks: rows.flatMap((row) => row?.lines?.split('\n') ?? []).map((line) => new JsonText<Task>(line)),
    revisionTag,
  };
}
