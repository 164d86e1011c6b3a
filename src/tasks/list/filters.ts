import { type RawBuilder, sql } from 'kysely';

export interface TaskFilters {
  completed?: boolean;
  search?: string;
}

export type Condition = RawBuilder<boolean>;

export const allOf = (conditions: Condition[]) => sql<boolean>`(${sql.join(conditions, sql` and `)})`;

/** The conditions on a row of `tasks`. `completed` and `search` shape the whole query instead. */
export function conditionsFor(workspaceId: string, _filters: TaskFilters): Condition[] {
  return [sql`workspace_id = ${workspaceId}`];
}
