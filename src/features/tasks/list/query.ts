import type { Signatures } from '../../../../generated/routes.ts';
import type { Order } from './order.ts';

type ListParameters = Signatures['listTasks']['query'] &
  Signatures['listTasksByCursor']['query'] &
  Signatures['listTaskGroups']['query'] &
  Signatures['exportTasks']['query'];

type ShapingParameter =
  | 'sort'
  | 'sort_by'
  | 'order'
  | 'group_by'
  | 'skip'
  | 'limit'
  | 'cursor'
  | 'include_total'
  | 'expand'
  | 'format';

export type GroupBy = ListParameters['group_by'];

/** The parameters of the lists, the groups and the export, apart from those that shape the answer. */
export type TaskFilters = Omit<ListParameters, ShapingParameter> & {
  /** From a group's cursor, which leaves only that group's tasks. */
  group?: { by: GroupBy; key: string | null };
};

/** Which tasks are wanted. That is all a count or an export needs. */
export interface TaskQuery {
  workspaceId: string;
  filters: TaskFilters;
  /** Empty where the order does not matter. */
  order: Order;
  groupBy?: GroupBy;
  /** The instant against which tasks are overdue. */
  now: string;
}

/** One page of those tasks. */
export interface ListQuery extends TaskQuery {
  /** The sort values of the task that the page before ended with. */
  after?: string[];
  skip: number;
  limit: number;
}

/** Those tasks in groups, or the next page of one group. */
export interface GroupsQuery extends TaskQuery, Pick<ListQuery, 'after'> {
  groupBy: GroupBy;
  /** How many tasks each group brings. */
  limit: number;
}
