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
    insert into search_progress (workspace_id) select id from workspaces where task_count > 2000;

    -- A small workspace is quicker to read through than to look up.
    create function start_search_index() returns trigger language plpgsql as $$
    begin
      insert into search_progress values (new.id) on conflict do nothing;
      return null;
    end $$;
    create trigger start_search_index after update of task_count on workspaces for each row
      when (old.task_count <= 2000 and new.task_count > 2000) execute function start_search_index();

    -- The first release may still be running. Without this flag it reads every task, and so misses none.
    update workspaces set search_indexed = false where search_indexed;
    drop function index_inserted_tasks, index_reworded_task, search_keys, search_query cascade;
    -- The job fills it again. Rows that were only deleted would still go into the new index.
    truncate task_search;

    -- Each key begins with the end of its workspace's id, so a search reads only what that workspace has for a trigram.
    -- Two workspaces that end alike merely bring each other's tasks as candidates. One index serves both kinds of
    -- search, so a text with a second form has the keys of both.
    create function search_keys(workspace uuid, folded text) returns tsvector
      language sql immutable strict parallel safe cost 5000
      return array_to_tsvector(string_to_array(
        right(workspace::text, 4) || array_to_string(
          trigrams(folded) || trigrams(nullif(fold_loosely(folded), folded)), 'Y' || right(workspace::text, 4)
        ),
        'Y'
      ));

    -- What the keys of a text must include, if it contains this term.
    create function search_condition(workspace uuid, folded text) returns tsquery
      language plpgsql immutable strict parallel safe as $$
    begin
      return (
        select string_agg(
          '''' || right(workspace::text, 4) || regexp_replace(key, '[''\\\\]', '\\\\\\&', 'g') || ''''
            || case when char_length(key) < 3 then ':*' else '' end,
          ' & '
        )
        from unnest(trigrams(folded)) as key where char_length(key) = least(3, char_length(folded))
      )::tsquery;
    end $$;

    -- Every search reads the pending list, so it is short.
    create index task_search_by_keys on task_search using gin (search_keys(workspace_id, search_text))
      with (gin_pending_list_limit = 1024);
    -- The queries leave the planner no choice to make, and sampling the keys would take seconds.
    alter index task_search_by_keys alter column 1 set statistics 0;
  `.execute(db);
}
