import { type Kysely, sql } from 'kysely';

// A trigger's plan is cached from its first run, when tables may be tiny, so it is told to use indexes.
const BY_INDEX = sql.raw('set enable_seqscan = off set enable_hashjoin = off set enable_mergejoin = off');

/**
 * Folded text has no capital letters. That frees "X" to part the title from the description, "Y" to part
 * trigrams and "W" to mark a workspace's key, with no term able to match them.
 */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- Drops letter case, and the accents and strokes of Latin letters. Marks on other scripts tell letters
    -- apart (и, й), so they stay.
    create function fold_text(value text) returns text language plpgsql immutable strict parallel safe as $$
    begin
      if octet_length(value) = char_length(value) then
        return lower(value collate "C");
      end if;
      return normalize(regexp_replace(
        translate(fold_case(value), 'øłđħŧ', 'oldht'),
        '([a-z\\u00df-\\u02af])[\\u0300-\\u036f]+', '\\1', 'g'
      ), nfc);
    end $$;

    -- The three characters that start at each position; fewer at the end. Cutting the text into threes from
    -- three offsets takes a third of the time of visiting each position.
    create function trigrams(folded text) returns text[] language plpgsql immutable strict parallel safe cost 5000 as $$
    begin
      return array_remove(string_to_array(
        regexp_replace(folded, '...', '\\&Y', 'g') || 'Y' ||
        regexp_replace(substr(folded, 2), '...', '\\&Y', 'g') || 'Y' ||
        regexp_replace(substr(folded, 3), '...', '\\&Y', 'g'),
        'Y'
      ), '');
    end $$;

    -- Unlike pg_trgm's, these keys keep spaces and punctuation, need no extension or locale, and can be
    -- matched by prefix, which serves terms of one or two characters.
    create function search_keys(workspace uuid, folded text) returns tsvector
      language sql immutable strict parallel safe
      return array_to_tsvector(trigrams(folded) || ('W' || workspace::text));

    create function search_query(workspace uuid, folded text) returns tsquery
      language plpgsql immutable strict parallel safe as $$
    begin
      return (
        select 'W' || workspace::text || ' & ' || string_agg(
          '''' || regexp_replace(key, '[''\\\\]', '\\\\\\&', 'g') || ''''
            || case when char_length(key) < 3 then ':*' else '' end,
          ' & '
        )
        from unnest(trigrams(folded)) as key where char_length(key) = least(3, char_length(folded))
      )::tsquery;
    end $$;

    alter table tasks add search_text text collate "C" not null
      generated always as (fold_text(title) || 'X' || coalesce(fold_text(description), '')) stored;

    -- A small workspace is quicker to read through than to look up, so only large ones pay for the index.
    -- This is set once all of a workspace's tasks are in it, and stays set.
    alter table workspaces add search_indexed boolean not null default false;

    -- Apart from "tasks", so that a change which leaves the text alone does not rewrite its keys.
    create table task_search (
      workspace_id uuid not null,
      task_id uuid not null,
      search_text text collate "C" not null,
      primary key (workspace_id, task_id),
      foreign key (workspace_id, task_id) references tasks on delete cascade
    );
    -- Searches with few matches in a large workspace. Every search reads the pending list, so it is short.
    create index task_search_by_keys on task_search using gin (search_keys(workspace_id, search_text))
      with (gin_pending_list_limit = 1024);
    -- The queries leave the planner no choice to make, and sampling the keys would take seconds.
    alter index task_search_by_keys alter column 1 set statistics 0;

    -- Past 2,000 tasks, each insert indexes somewhat more tasks than it adds, so that no one write pays for all.
    create function index_inserted_tasks() returns trigger language plpgsql ${BY_INDEX} as $$
    declare
      workspace record;
      quota bigint;
      indexed bigint;
    begin
      for workspace in
        select id, search_indexed, added
        from (select workspace_id as id, count(*) as added from new_rows group by 1) as grown join workspaces using (id)
        where search_indexed or task_count > 2000
      loop
        if workspace.search_indexed then
          insert into task_search select workspace_id, id, search_text from new_rows where workspace_id = workspace.id;
        else
          quota := 10 + 2 * workspace.added;
          insert into task_search select workspace_id, id, search_text from tasks
          where workspace_id = workspace.id
            and (select task_id from task_search where workspace_id = workspace.id and task_id = tasks.id) is null
          limit quota;
          get diagnostics indexed = row_count;
          update workspaces set search_indexed = true where id = workspace.id and indexed < quota;
        end if;
      end loop;
      return null;
    end $$;
    -- Triggers fire in the order of their names, so this one sees the count that count_on_insert has made.
    create trigger index_inserted after insert on tasks referencing new table as new_rows
      execute function index_inserted_tasks();

    create function index_reworded_task() returns trigger language plpgsql ${BY_INDEX} as $$
    begin
      update task_search set search_text = new.search_text where workspace_id = new.workspace_id and task_id = new.id;
      return null;
    end $$;
    create trigger index_reworded after update on tasks for each row when (old.search_text <> new.search_text)
      execute function index_reworded_task();
  `.execute(db);
}
