import { type Kysely, sql } from 'kysely';

/**
 * Indexing a text costs more than the rest of its write, so a background job does it. The job follows each large
 * workspace's tasks in order of revision, and a search reads those that it has not reached from the table itself.
 */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table search_progress (
      workspace_id uuid primary key references workspaces on delete cascade,
      -- The index has all that was written up to this revision, and of the next one the tasks before this id.
      revision bigint not null default 0,
      next_task_id uuid not null default '00000000-0000-0000-0000-000000000000'
    );
    insert into search_progress (workspace_id, revision)
    select id, case when search_indexed then revision else 0 end from workspaces
    where search_indexed or task_count > 2000;

    -- A small workspace is quicker to read through than to look up.
    create function start_search_index() returns trigger language plpgsql as $$
    begin
      insert into search_progress values (new.id) on conflict do nothing;
      return null;
    end $$;
    create trigger start_search_index after update of task_count on workspaces for each row
      when (old.task_count <= 2000 and new.task_count > 2000) execute function start_search_index();

    drop function index_inserted_tasks, index_reworded_task cascade;
    -- The first release may still be running. Without this flag it reads every task, and so misses none.
    update workspaces set search_indexed = false where search_indexed;
  `.execute(db);
}
