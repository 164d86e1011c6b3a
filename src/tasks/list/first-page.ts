import { sql } from 'kysely';
import type { Database } from '../../db/database.ts';
import { prepared } from '../../db/prepared.ts';
import { HISTORY_MARK } from '../../workspaces/state.ts';
import { TASK_COLUMNS, type Task } from '../task.ts';
import { hasOwnIndex, type Order, orderBy } from './order.ts';
import type { ListQuery } from './page.ts';

/** One more than the largest page, which tells whether another follows. */
const MOST_ROWS = 101;

function prepareFirstPage(order: Order, completed: boolean | undefined) {
  return prepared<{ workspaceId: string; limit: number }>()((db, arg) => {
    // A literal limit keeps the cached plan to the index. The outer limit stops the scans early all the same.
    const ranges = (completed === undefined ? [false, true] : [completed]).map(
      (state) => sql`(
        select * from tasks where workspace_id = ${arg('workspaceId')} and completed = ${sql.lit(state)}
        order by ${orderBy(order)} limit ${sql.lit(MOST_ROWS)}
      )`,
    );
    const mark = sql<string>`(select ${HISTORY_MARK} from workspaces where id = ${arg('workspaceId')})`;
    return db
      .selectFrom(sql<Task>`(${sql.join(ranges, sql` union all `)})`.as('tasks'))
      .select([...TASK_COLUMNS, mark.as('mark')])
      .modifyEnd(sql`order by ${orderBy(order)} limit ${arg('limit')}`);
  });
}

/** At most 36: six keys in two directions, for pending, completed or all tasks. */
const statements = new Map<string, ReturnType<typeof prepareFirstPage>>();

/**
 * The commonest request, a first page with one sort key and no filter but `completed`, takes one prepared
 * statement that also brings the workspace's history mark for the ETag. Returns undefined for any other request,
 * and for an empty page, which has no row to carry the mark.
 */
export async function findFirstPage(
  db: Database,
  query: ListQuery,
): Promise<{ tasks: Task[]; mark: string } | undefined> {
  const { workspaceId, filters, order, after, skip, limit } = query;
  const unfiltered = Object.keys(filters).every(
    (name) => name === 'completed' || name === 'tz' || name === 'tag_mode',
  );
  if (!unfiltered || after || skip > 0 || !hasOwnIndex(order)) return undefined;
  const { completed } = filters;
  const shape = `${order[0]?.column} ${order[0]?.direction} ${completed}`;
  const statement = statements.get(shape) ?? prepareFirstPage(order, completed);
  statements.set(shape, statement);
  const tasks = await statement(db, { workspaceId, limit });
  return tasks[0] && { tasks, mark: tasks[0].mark };
}
