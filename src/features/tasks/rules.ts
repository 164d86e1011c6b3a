import { sql } from 'kysely';
import { type InvalidValue, invalid } from '../../lib/errors.ts';
import { preparedQuery } from '../../platform/db/prepared-query.ts';
import type { Write } from '../../platform/db/workspace-write.ts';
import { findMisplaced, MAX_SUBTASK_DEPTH } from './hierarchy.ts';
import type { TaskFields } from './task.ts';

/** Where in the request the values for the task with this index stand. */
export type Locate = (index: number) => string[];

const REFERENCES = [
  { field: 'project_id', msg: 'is not a project of this workspace' },
  { field: 'parent_id', msg: 'is not a task of this workspace' },
  { field: 'assignee_id', msg: 'is not a member of this workspace' },
] as const;

type Reference = (typeof REFERENCES)[number]['field'];

const selectKnown = preparedQuery<{ workspaceId: string } & Record<Reference, string[]>>()((db, arg) => {
  const known = (field: Reference, table: string, column: string, condition = 'true') => sql`
    select ${sql.lit(field)} || wanted as key from unnest(${arg(field)}::uuid[]) as wanted
    where (select ${sql.raw(condition)} from ${sql.table(table)}
      where workspace_id = ${arg('workspaceId')} and ${sql.ref(column)} = wanted)`;
  const all = sql<{ key: string }>`(
    ${known('project_id', 'projects', 'id')} union all ${known('parent_id', 'tasks', 'id')}
    union all ${known('assignee_id', 'members', 'user_id', 'role is not null')}
  )`;
  return db.selectFrom(all.as('known')).select('key');
});

/** Checks what a schema cannot: the two kinds of due time, and that ids belong to this workspace. */
export async function checkFields(
  write: Write,
  inputs: Partial<TaskFields>[],
  locate: Locate,
): Promise<void> {
  const idsIn = (field: Reference) => [...new Set(inputs.flatMap((input) => input[field] ?? []))];
  const wanted = {
    project_id: idsIn('project_id'),
    parent_id: idsIn('parent_id'),
    assignee_id: idsIn('assignee_id'),
  };
  const refersToAny = Object.values(wanted).some((ids) => ids.length > 0);
  const rows = refersToAny ? await selectKnown(write.tx, { workspaceId: write.workspaceId, ...wanted }) : [];
  const known = new Set(rows.map(({ key }) => key));

  const errors: InvalidValue[] = [];
  for (const [index, input] of inputs.entries()) {
    if (input.due_date && input.due_at) {
      errors.push({
        loc: [...locate(index), 'due_at'],
        msg: 'cannot be set together with due_date',
        type: 'exclusive',
      });
    }
    for (const { field, msg } of REFERENCES) {
      if (input[field] && !known.has(field + input[field])) {
        errors.push({ loc: [...locate(index), field], msg, type: 'not_found' });
      }
    }
  }
  if (errors.length > 0) throw invalid(errors);
}

export const cycleAt = (loc: string[]): InvalidValue => ({
  loc,
  msg: 'would put a task under itself',
  type: 'cycle',
});

/** Runs after the tasks were written, when the tree is as it would be. A refusal rolls the write back. */
export async function checkNesting(
  write: Write,
  ids: string[],
  locate: (id: string) => string[],
): Promise<void> {
  const misplaced = ids.length > 0 ? await findMisplaced(write, ids) : [];
  if (misplaced.length === 0) return;
  const msg = `would nest subtasks more than ${MAX_SUBTASK_DEPTH} deep`;
  throw invalid(
    misplaced.map(({ id, cyclic }) =>
      cyclic ? cycleAt(locate(id)) : { loc: locate(id), msg, type: 'too_deep' },
    ),
  );
}
