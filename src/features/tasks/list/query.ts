import type { Signatures } from '../../../../generated/routes.ts';
import type { Order } from './order.ts';

type ListParameters = Signatures['listTasks']['query'] &
  Signatures['listTasksByCursor']['query'] &
  Signatures['exportTasks']['query'];

/** The parameters of the lists and the export, apart from those that sort, page or shape the answer. */
export type TaskFilters = Omit<
  ListParameters,
  'sort' | 'sort_by' | 'order' | 'skip' | 'limit' | 'cursor' | 'include_total' | 'expand' | 'format'
>;

/** Which tasks are wanted. That is all a count or an export needs. */
export interface TaskQuery {
  workspaceId: string;
  filters: TaskFilters;
  /** Empty where the order does not matter. */
  order: Order;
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
