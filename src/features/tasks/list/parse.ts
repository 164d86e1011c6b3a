// Step 1 of a list: from a request's parameters to filters, a total order and a position.

import type { Signatures } from '../../../../generated/routes.ts';
import type { JsonText } from '../../../lib/json-text.ts';
import { type Keyset, pageOf, sliceFor } from '../../../lib/paging.ts';
import { now } from '../../../lib/time/clock.ts';
import type { Task } from '../fields.ts';
import { keysetOf } from './keyset.ts';
import { type Order, parseSort, totalOrder } from './order.ts';
import type { ListQuery, TaskFilters, TaskQuery } from './query.ts';

export function parseFilters(workspaceId: string, filters: TaskFilters): TaskQuery {
  return { workspaceId, filters, order: [], now: now() };
}

export function parseExport(
  workspaceId: string,
  { sort, ...filters }: Omit<Signatures['exportTasks']['query'], 'format'>,
): TaskQuery {
  const order: Order = sort ? totalOrder(parseSort(sort)) : [{ by: 'id', direction: 'asc' }];
  return { workspaceId, filters, order, now: now() };
}

export function parseOffsetList(
  workspaceId: string,
  parameters: Signatures['listTasks']['query'],
): ListQuery {
  const { sort_by, order: direction, skip, limit, expand: _, ...filters } = parameters;
  return { workspaceId, filters, order: totalOrder([{ key: sort_by, direction }]), now: now(), skip, limit };
}

/** The query reads one task more than the page. `toPage` drops that one, and makes the next cursor if it was there. */
export function parseCursorList(workspaceId: string, parameters: Signatures['listTasksByCursor']['query']) {
  const { sort, limit, cursor, include_total: _total, expand: _expand, ...filters } = parameters;
  const order = totalOrder(parseSort(sort));
  const scope = ['tasks', workspaceId, sort, Object.entries(filters).sort()];
  const { checks, valuesOf } = keysetOf(order, filters.tz);
  const keyset: Keyset<JsonText<Task>> = { checks, valuesOf: (json) => valuesOf(json.parse()) };
  const position = sliceFor({ limit, cursor }, scope, keyset);
  const query: ListQuery = { workspaceId, filters, order, now: now(), skip: 0, ...position };
  return { query, toPage: (tasks: JsonText<Task>[]) => pageOf(tasks, limit, scope, keyset) };
}
