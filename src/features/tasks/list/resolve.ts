import type { DayOffset } from '../../../lib/time/day-offsets.ts';
import type { Database } from '../../../platform/db/database.ts';
import { findTagsNamed, type NamedTag } from '../tag-names.ts';
import { findDayOffsets } from './due-day.ts';
import { isDueDay } from './order.ts';
import type { ListQuery, TaskFilters, TaskQuery } from './query.ts';

/** A query, with what planning it needs to know about its workspace. */
export type Resolved<Query extends TaskQuery = TaskQuery> = Query & {
  /** The tag, with its number of tasks, for each name in the filters that has one. */
  tags: Map<string, NamedTag>;
  /** Only large workspaces have rows in the search index. Without it, a search reads every task. */
  searchIndexed: boolean;
  /** Empty unless the query needs the days on which tasks are due in its zone. */
  dayOffsets: DayOffset[];
};

export type ResolvedList = Resolved<ListQuery>;

export async function resolveFilters<Query extends TaskQuery>(
  db: Database,
  query: Query,
  searchIndexed = false,
): Promise<Resolved<Query>> {
  const { workspaceId, filters, order, now } = query;
  const { tag = [], not_tag = [] } = filters;
  const needsDays = query.groupBy === 'due_day' || order.some(({ by }) => isDueDay(by));
  return {
    ...query,
    tags: await findTagsNamed(db, workspaceId, [...tag, ...not_tag, ...groupTag(filters)]),
    searchIndexed,
    dayOffsets: needsDays ? await findDayOffsets(db, workspaceId, filters.tz, now) : [],
  };
}

/** Of these names, the tags that exist. */
export const tagsNamed = ({ tags }: Resolved, names: string[] = []) =>
  names.flatMap((name) => tags.get(name) ?? []);

/** The tag, if the query is for the next page of a tag's group. */
export const groupTag = ({ group }: TaskFilters) => (group?.by === 'tag' && group.key ? [group.key] : []);
