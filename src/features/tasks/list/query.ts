// What the steps of a list hand to each other: parse.ts makes a query, stats.ts adds the workspace's statistics, and
// terms.ts turns the filter into terms. planner.ts then chooses an index, and page.ts, counts.ts or groups.ts reads.
import { type Expression, expressionBuilder, type SqlBool } from 'kysely';
import type { Signatures } from '../../../../generated/routes.ts';
import type { DB, TaskFacet } from '../../../../generated/tables.ts';
import type { DayOffset } from '../../../lib/time/day-offsets.ts';
import type { Filter } from './filter.ts';

export interface NamedTag {
  id: string;
  name: string;
  task_count: number;
}

/** The values that tasks are compared by. A sort key of the contract stands for one or two of them. */
export type SortValueName =
  | 'id'
  | 'created_at'
  | 'updated_at'
  | 'title'
  | 'position'
  | 'completed'
  | 'priority'
  | 'completion_time'
  | 'due_ascending'
  | 'due_descending'
  | 'due_day_ascending'
  | 'due_day_descending'
  | 'due_time';

/** Values to sort by. They end with `id`, so no two tasks tie. */
export type Order = { by: SortValueName; direction: 'asc' | 'desc' }[];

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
}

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
  /** How many tasks each group brings. */
  limit: number;
  /** Set if only the next page of one group is wanted. The filter then leaves only that group's tasks. */
  cursor?: { key: string | null; after: string[] };
}

/** What a query needs to know of its workspace. */
export interface WorkspaceStats {
  /** Changes whenever the same URL could give another answer. The ETag is made from it. */
  revisionTag: string;
  /** The sizes include hidden tasks, as the indexes do. */
  taskCount: number;
  /** How many tasks are in the states that the filter allows: pending, completed or both. */
  countInStates: number;
  /** For each project, section and person that the filter names, how many tasks it has in those states, and whether the reader sees none. */
  facetSizes: { facet: string; key: string; size: number; isAllHidden: boolean }[];
  /** For a guest: the projects that they see, and how many tasks each has in those states. Otherwise null. */
  ownProjects: { id: string; size: number }[] | null;
  /** Empty unless the filter asks for `project_archived`. */
  archivedProjectIds: string[];
  /** The tag for each name in the filter, if there is one. */
  tags: Map<string, NamedTag>;
  /** Only large workspaces are in the search index, and it helps only once it has nearly caught up. */
  canUseSearchIndex: boolean;
}

export type Condition = Expression<SqlBool>;

/** Builds expressions on the columns of `tasks`. They name no table, so they fit any subquery with those columns. */
export const eb = expressionBuilder<DB, 'tasks'>();

export const ALWAYS = eb.lit(true);

/** Builds expressions on the columns of `task_counts`. */
export const countsEb = expressionBuilder<DB, 'task_counts'>();

/** What an index can find tasks by. */
export type IndexKey =
  TaskFacet | SortValueName | 'parent' | 'no_project' | 'recurrence' | 'reminders' | 'text';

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
  /** This term is NOT (all of these), and an index serves one of them. */
  negationOf?: Term[];
  /** For a term on text: the folded strings to look up in the search index. */
  searchStrings?: Expression<string>[];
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
}

/** A task matches if its `completed` is one of `states`, and it meets every term. */
export type PlannerInput<Query extends TaskQuery = TaskQuery> = Query &
  QueryWithStats & { states: boolean[]; terms: Term[] };

export type ListInput = PlannerInput<ListQuery>;
