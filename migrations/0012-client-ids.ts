import { type Kysely, sql } from 'kysely';

const namesIn = (rows: string) =>
  sql.raw(`select workspace_id, id, created_at, unnest(tags) as name from ${rows}`);

/** Clients may choose ids. So an id no longer tells an object's age, and two workspaces may hold the same one. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- Whether an id belonged to something that was deleted.
    create index deletions_by_id on deletions (workspace_id, id);
    -- Listing projects, oldest first.
    create index projects_by_created on projects (workspace_id, created_at, id);

    -- As before, but its first check names the workspace too: one statement can update tasks of several.
    create or replace function relink_updated_tasks() returns trigger language plpgsql
      set enable_seqscan = off set enable_hashjoin = off set enable_mergejoin = off as $$
    begin
      if exists (select workspace_id, id, tags from new_rows except select workspace_id, id, tags from old_rows) then
        delete from task_tags using (${namesIn('old_rows')} except ${namesIn('new_rows')}) as removed
        where (task_tags.workspace_id, task_id, tag_id)
          = (removed.workspace_id, removed.id, tag_named(removed.workspace_id, name));
        insert into task_tags
        select workspace_id, id, tag_named(workspace_id, name), created_at
        from (${namesIn('new_rows')} except ${namesIn('old_rows')}) as added
        on conflict do nothing;
      end if;
      return null;
    end $$;
  `.execute(db);
}
