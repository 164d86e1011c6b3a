import { type Expression, expressionBuilder, type SqlBool } from 'kysely';
import type { DB } from '../../../../generated/tables.ts';

export type Condition = Expression<SqlBool>;

/** Builds expressions on the columns of `tasks`. They name no table, so they fit any subquery with those columns. */
export const eb = expressionBuilder<DB, 'tasks'>();
