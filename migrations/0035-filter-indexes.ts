import { type Kysely, sql } from 'kysely';

/** Lets a filter find a rare word in comments, and a rare key or value in metadata. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- As task_search, for comments. It has a progress of its own, because an earlier release advances only the tasks'.
    create table comment_search (
      workspace_id uuid not null,
      comment_id uuid not null,
      task_id uuid not null,
      search_text text collate "C" not null,
      primary key (workspace_id, comment_id),
      foreign key (workspace_id, comment_id) references comments on delete cascade
    );
    alter table comment_search alter workspace_id set (n_distinct = -0.0001);
    create index comment_search_by_keys on comment_search using gin (search_keys(workspace_id, search_text))
      with (gin_pending_list_limit = 1024);
    alter index comment_search_by_keys alter column 1 set statistics 0;

    alter table search_progress
      add comment_revision bigint not null default 0,
      add next_comment_id uuid not null default '00000000-0000-0000-0000-000000000000';

    -- Under other text rules, the job must fold each comment anew. Until it has, searches do without the index.
    create function restart_comment_search() returns trigger language plpgsql as $$
    begin
      update search_progress set comment_revision = default, next_comment_id = default;
      return null;
    end $$;
    create trigger restart_comment_search after update on text_rules for each row
      when (old.* is distinct from new.*) execute function restart_comment_search();

    -- Hashes are short whatever a value's length, and keep workspaces apart. Two that collide only add a candidate.
    create function metadata_hashes(workspace uuid, entries text[]) returns bigint[]
      language sql immutable strict parallel safe
      return array(select hashtextextended(workspace::text || entry collate "C", 0) from unnest(entries) as entry);

    -- Each key on its own, and each with its value.
    create function metadata_keys(workspace uuid, metadata jsonb) returns bigint[]
      language sql immutable strict parallel safe cost 5000
      return metadata_hashes(workspace, array(
        select unnest(array[key, key || '=' || value]) from jsonb_each_text(metadata)
      ));

    -- A task without metadata costs it nothing.
    create index tasks_by_metadata on tasks using gin (metadata_keys(workspace_id, metadata))
      with (gin_pending_list_limit = 256) where metadata <> '{}';
    alter index tasks_by_metadata alter column 1 set statistics 0;
  `.execute(db);
}
