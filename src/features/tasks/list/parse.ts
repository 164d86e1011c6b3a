import type { TaskFilters } from './filters.ts';
import type { Order } from './order.ts';

export interface ListQuery {
  workspaceId: string;
  filters: TaskFilters;
  order: Order;
  /** The sort values of the task that the page before ended with. */
  after?: string[];
  skip: number;
  limit: number;
}
