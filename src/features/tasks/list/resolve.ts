import { type RawBuilder, sql } from 'kysely';
import type { Database } from '../../../platform/db/database.ts';
import { findTagsNamed, type NamedTag } from '../tag-names.ts';
import { allOf, type Condition, fieldConditions } from './filters.ts';
import type { ListQuery } from './parse.ts';
import { containsTerm, tasksContaining } from './search.ts';

/** A list's filters, ready for SQL. */
export interface Selection {
  workspaceId: string;
  completed: boolean | undefined;
  /** Set only where the search index can serve it. In a small workspace it is one of the field conditions. */
  search: string | undefined;
  fieldConditions: Condition[];
  tagConditions: Condition[];
  /** Every match has one of these tags, so a query may start from their tasks. */
  leadingTags: NamedTag[];
}

/** Without `searchIndexed`, a search reads every task, which is quick beside the rest of an export. */
export async function selectTasks(
  db: Database,
  { workspaceId, filters, order }: Pick<ListQuery, 'workspaceId' | 'filters' | 'order'>,
  searchIndexed = false,
): Promise<Selection> {
  const { completed, search, tag = [], not_tag = [], tag_mode } = filters;
  const tags = await findTagsNamed(db, workspaceId, [...tag, ...not_tag]);
  const [wanted = [], unwanted = []] = [tag, not_tag].map((names) =>
    names.flatMap((name) => tags.get(name) ?? []),
  );
  const namesOf = (list: NamedTag[]) => list.map(({ name }) => name);

  const tagConditions: Condition[] = [];
  if (unwanted.length > 0) tagConditions.push(sql`not tags && ${namesOf(unwanted)}`);
  if (wanted.length < (tag_mode === 'all' ? tag.length : Math.min(tag.length, 1)))
    tagConditions.push(sql`false`);
  else if (wanted.length > 0)
    tagConditions.push(sql`tags ${sql.raw(tag_mode === 'all' ? '@>' : '&&')} ${namesOf(wanted)}`);
  const rarest = wanted.toSorted((a, b) => a.task_count - b.task_count).slice(0, 1);

  const scanned = search === undefined || searchIndexed ? [] : [containsTerm(search)];

  return {
    workspaceId,
    completed,
    search: searchIndexed ? search : undefined,
    fieldConditions: [...fieldConditions(filters, order), ...scanned],
    tagConditions,
    leadingTags: tag_mode === 'all' ? rarest : wanted,
  };
}

/** All but the search, as a condition on a row of `tasks`. */
export function rowCondition(selection: Selection, completed = selection.completed): Condition {
  const state = completed === undefined ? [] : [sql<boolean>`completed = ${completed}`];
  return allOf([
    sql`workspace_id = ${selection.workspaceId}`,
    ...state,
    ...selection.fieldConditions,
    ...selection.tagConditions,
  ]);
}

/** Up to this many tasks, it is cheaper to fetch them all than to look for them in sort order. */
const FEW_TASKS = 1000;

export const hasFewTagged = ({ leadingTags }: Selection) =>
  leadingTags.length > 0 && leadingTags.reduce((sum, tag) => sum + tag.task_count, 0) <= FEW_TASKS;

/** What follows `from` in a query over every match, in no order. */
export function everyMatch(selection: Selection): RawBuilder<unknown> {
  const { workspaceId, search, leadingTags } = selection;
  const condition = rowCondition(selection);
  if (hasFewTagged(selection)) {
    const tagged = sql`select distinct task_id from task_tags
      where workspace_id = ${workspaceId} and tag_id = any(${leadingTags.map(({ id }) => id)})`;
    return sql`(${tagged}) as tagged, lateral (select * from tasks where id = task_id and ${condition} offset 0) as tasks
      where ${search === undefined ? sql`true` : containsTerm(search)}`;
  }
  return sql`${search === undefined ? sql`tasks` : tasksContaining(workspaceId, search)} where ${condition}`;
}

export async function countTasks(db: Database, selection: Selection): Promise<number> {
  const { workspaceId, completed, search, fieldConditions, tagConditions } = selection;
  const counter =
    completed === undefined ? 'task_count' : completed ? 'completed_count' : 'task_count - completed_count';
  const query =
    search === undefined && fieldConditions.length + tagConditions.length === 0
      ? sql<{ count: number }>`select ${sql.raw(counter)} as count from workspaces where id = ${workspaceId}`
      : sql<{ count: number }>`select count(*) from ${everyMatch(selection)}`;
  return (await query.execute(db)).rows[0]?.count ?? 0;
}
