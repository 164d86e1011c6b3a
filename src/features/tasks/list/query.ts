// What the steps of a list hand to each other: parse.ts makes a query, stats.ts adds the workspace's statistics, and
// terms.ts turns the filter into terms. planner.ts then chooses an index, and page.ts, counts.ts or groups.ts reads.
import { type Expression, expressionBuilder, type SqlBool } from 'kysely';
import type { Signatures } from '../../../../generated/routes.ts';
import type { DB, TaskFacet } from '../../../../generated/tables.ts';
import type { SortValue } from '../../../filter/sorts.ts';
import type { Filter } from '../../../filter/tree.ts';
import type { DayOffset } from '../../../lib/time/day-offsets.ts';
import type { Sight } from '../../../platform/workspace/sight.ts';

/** Besides those of the sort keys: one that tells workspaces apart, and a custom field's as its index has them. */
export type SortValueName = SortValue | 'workspace_id' | 'link_number' | 'link_label';

export interface GroupField {
  key: string;
  /** For a select or a boolean: its values in order. */
  choices?: string[];
}

export interface SortField extends GroupField {
  /** The place of each choice, by workspace, because each can define the key in its own way. */
  ranks: Record<string, Record<string, number>>;
}

/** Values to sort by. They end with `id`, and then `workspace_id` if there are several, so no two tasks tie. */
export type Order = { by: SortValueName; direction: 'asc' | 'desc'; field?: SortField }[];

export type GroupBy = Signatures['listTaskGroups']['query']['group_by'];

/** Which tasks are wanted. That is all a count or an export needs. */
export interface TaskQuery {
  filter: Filter;
  /** Empty where the order does not matter. */
  order: Order;
  groupBy?: GroupBy;
  /** The time zone of the days and local times in the filter, the order and the grouping. */
  zone: string;
  /** The instant against which tasks are overdue. */
  now: string;
  /** Set if a `filter` or a view has a part in it. The same URL can then mean something else at another time. */
  isWritten?: boolean;
  /** Who asks. Set wherever `isWritten` is. */
  userId?: string;
}

/** What a query's ETag is made from, besides its URL. `state` stands for the tasks. */
export const etagState = ({ isWritten, filter, order, zone }: TaskQuery, state: unknown) =>
  isWritten ? [state, filter, order, zone] : state;

/** One page of those tasks. */
export interface ListQuery extends TaskQuery {
  /** The cursor: the sort values of the last task on the previous page. */
  after?: string[];
  skip: number;
  limit: number;
}

/** Those tasks in groups. */
export interface GroupsQuery extends TaskQuery {
  groupBy: GroupBy;
  groupField?: GroupField;
  /** What each group adds up: the estimates, or a custom field. */
  summand?: 'estimate_minutes' | { key: string };
  /** How many tasks each group brings. */
  limit: number;
  /** Set if only the next page of one group is wanted. The filter then leaves only that group's tasks. */
  cursor?: { key: string | null; after: string[] };
}

/** A number of tasks. It includes hidden ones, as the indexes do. */
export interface Size {
  pending: number;
  completed: number;
}

/** How many of them have one of these values of `completed`. */
export const sizeIn = (states: boolean[], sizes: Size[]) =>
  sizes.reduce(
    (sum, { pending, completed }) =>
      sum + (states.includes(false) ? pending : 0) + (states.includes(true) ? completed : 0),
    0,
  );

/** The indexes that find candidates for a word or a value, which must then be tested. */
export type SearchIndex = 'text' | 'comment' | 'metadata';

/** What a query needs to know of its workspace. For several workspaces, the lists hold the entries of all. */
export interface WorkspaceStats {
  /** Changes whenever the same query could give another answer. The ETag is made from it. */
  revisionTag: string;
  /** Whose eyes these figures were read with. */
  sight: Sight;
  /** One for each workspace. */
  sizes: Size[];
  /** Each project, section and person that the filter names, and whether the reader sees none of its tasks. */
  facetSizes: ({ facet: string; key: string; isAllHidden: boolean } & Size)[];
  /** For a guest: the projects that they see. Otherwise null. */
  ownProjects: ({ id: string } & Size)[] | null;
  /** Empty unless the filter asks for `project_archived`. */
  archivedProjectIds: string[];
  /** The tag for each name that is `given` in the filter, if there is one. */
  tags: { given: string; id: string; name: string; task_count: number }[];
  /** Only large workspaces' texts and comments are indexed, and an index helps only once it has nearly caught up. */
  searchIndexes: SearchIndex[];
}

export type Condition = Expression<SqlBool>;

/** Builds expressions on the columns of `tasks`. They name no table, so they fit any subquery with those columns. */
export const eb = expressionBuilder<DB, 'tasks'>();

export const ALWAYS = eb.lit(true);

/** Builds expressions on the columns of `task_counts`. */
export const countsEb = expressionBuilder<DB, 'task_counts'>();

/** What an index can find tasks by. */
export type IndexKey =
  | TaskFacet
  | SortValueName
  | 'parent'
  | 'no_project'
  | 'recurrence'
  | 'reminders'
  | 'blockers'
  | 'watchers'
  | 'field'
  | SearchIndex;

export interface Link {
  table: 'task_blockers' | 'task_watchers' | 'task_values';
  condition: Condition;
  /** For `task_values`. Only the rows of one value are in the order of their tasks' creation. */
  field?: { key: string; isOneValue: boolean };
}

/** One condition that every match meets, with what the planner needs to know of it. */
export interface Term {
  /** SQL's null counts as false. */
  condition: Condition;
  /** Set if an index can find the tasks that meet the condition. */
  indexKey?: IndexKey;
  /** Set if the term names projects, sections, people or tags: their keys in `task_counts`. */
  facet?: { name: TaskFacet; keys: string[] };
  /** The same condition for a row of `task_counts`, if that table has the columns for it. */
  countsCondition?: Condition;
  /** For a term that a `SearchIndex` could serve: what every match has there. */
  searchKeys?: Expression<unknown>[];
  /** Set if the matches are the tasks of some rows in another table. */
  link?: Link;
  /** For an upper bound on the due: an instant that every match is due before. */
  dueBefore?: string;
  /** Set if the condition only trims the edge of another term's range, so that nearly every task in it passes. */
  isRefinement?: true;
  /** About how many tasks the index has for the term, where this is known. */
  size?: number;
}

/** A query with all that its terms are made from. */
export interface QueryWithStats extends TaskQuery {
  stats: WorkspaceStats;
  /** The zone's offsets from UTC. Empty unless the query needs the days on which tasks are due. */
  dayOffsets: DayOffset[];
  /** The values of `completed` that a match can have. */
  states: boolean[];
}

/** A task matches if its `completed` is one of `states`, and it meets every term. */
export type PlannerInput<Query extends TaskQuery = TaskQuery> = Query & QueryWithStats & { terms: Term[] };

export const taskCountOf = ({ stats }: QueryWithStats) => sizeIn([false, true], stats.sizes);

/** How many tasks are in the states that the filter allows. */
export const countInStates = ({ stats, states }: QueryWithStats) => sizeIn(states, stats.sizes);

export type ListInput = PlannerInput<ListQuery>;
