import { type Kysely, sql } from 'kysely';

/** A task that leaves one of the two tables, and is not in the other, has been erased for good. */
const forgetOnDelete = (table: string, otherTable: string) =>
  // A trigger's plan is cached from its first run, when tables may be tiny, so it is told to use indexes.
  sql.raw(`
    create function forget_erased_${table}() returns trigger language plpgsql
      set enable_seqscan = off set enable_hashjoin = off set enable_mergejoin = off as $$
    begin
      update history set before = '{}', after = '{}'
      from (
        select workspace_id, id from old_rows
        where not exists (select from ${otherTable} where workspace_id = old_rows.workspace_id and id = old_rows.id)
        offset 0
      ) as erased
      where history.workspace_id = erased.workspace_id and task_id = erased.id and after <> '{}';
      return null;
    end $$;
    create trigger forget_erased after delete on ${table} referencing old table as old_rows
      execute function forget_erased_${table}();
  `);

/** Who did what to each task. Webhooks and event streams follow these entries too. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- Revisions commit in order, so a reader that has come to one has missed nothing before it. The ids of one write
    -- rise. An entry outlives its task, comment and actor, so those have no foreign keys.
    create table history (
      workspace_id uuid not null references workspaces on delete cascade,
      revision bigint not null,
      id uuid not null,
      created_at timestamptz(3) not null,
      task_id uuid,
      comment_id uuid,
      actor_id uuid,
      action text not null,
      before jsonb not null,
      after jsonb not null,
      primary key (workspace_id, revision, id)
    );
    -- One task's entries.
    create index history_by_task on history (workspace_id, task_id, revision, id);
    -- Cleaning up.
    create index history_by_age on history (created_at);
  `.execute(db);
  await forgetOnDelete('tasks', 'trashed_tasks').execute(db);
  await forgetOnDelete('trashed_tasks', 'tasks').execute(db);
}
