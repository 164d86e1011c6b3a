import { type Expression, expressionBuilder, type SqlBool } from 'kysely';
import type { DB } from '../../../../generated/tables.ts';
import type { Database } from '../../../platform/db/database.ts';

export type Condition = Expression<SqlBool>;

/** Builds expressions on the columns of `tasks`. They name no table, so they fit any subquery with those columns. */
export const eb = expressionBuilder<DB, 'tasks'>();

export const tasksOf = (db: Database, workspaceId: Expression<string> | string) =>
  db.selectFrom('tasks').where('tasks.workspace_id', '=', workspaceId);
