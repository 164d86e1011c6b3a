import { type Kysely, sql } from 'kysely';

// A trigger's plan is cached from its first run, when tables may be tiny, so it is told to use indexes.
const BY_INDEX = sql.raw('set enable_seqscan = off set enable_hashjoin = off set enable_mergejoin = off');

const namesIn = (rows: string) =>
  sql.raw(`select workspace_id, id, created_at, unnest(tags) as name from ${rows}`);

/** Writers set `tasks.tags`. Triggers derive the links and the counts, and refuse a name that is no tag. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table tags (
      workspace_id uuid not null references workspaces on delete cascade,
      id uuid not null,
      name text collate "und-x-icu" not null check (char_length(name) between 1 and 60),
      color text,
      task_count integer not null default 0 check (task_count >= 0),
      revision bigint not null,
      created_at timestamptz(3) not null,
      updated_at timestamptz(3) not null,
      primary key (workspace_id, id)
    );
    -- One tag whatever the letter case, and finding it by a name that a client sent.
    create unique index tags_by_folded_name on tags (workspace_id, fold_case(name));
    -- Listing tags, and finding one by the name that a task shows.
    create unique index tags_by_name on tags (workspace_id, name);

    create table task_tags (
      workspace_id uuid not null,
      task_id uuid not null,
      tag_id uuid not null,
      task_created_at timestamptz(3) not null,
      primary key (workspace_id, task_id, tag_id),
      foreign key (workspace_id, task_id) references tasks on delete cascade,
      foreign key (workspace_id, tag_id) references tags on delete cascade
    );
    -- A tag's tasks, in the default order.
    create index task_tags_by_tag on task_tags (workspace_id, tag_id, task_created_at, task_id);

    create function tag_named(workspace uuid, tag_name text) returns uuid language plpgsql stable ${BY_INDEX} as $$
    begin
      return (select id from tags where workspace_id = workspace and name = tag_name collate "und-x-icu");
    end $$;

    create function link_inserted_tasks() returns trigger language plpgsql as $$
    begin
      if exists (select from new_rows where tags <> '{}') then
        insert into task_tags
        select workspace_id, id, tag_named(workspace_id, name), created_at from (${namesIn('new_rows')}) as added;
      end if;
      return null;
    end $$;
    create trigger link_inserted after insert on tasks referencing new table as new_rows
      execute function link_inserted_tasks();

    -- After a rename, the old name finds no tag and the new one is linked already, so nothing changes.
    create function relink_updated_tasks() returns trigger language plpgsql ${BY_INDEX} as $$
    begin
      if exists (select id, tags from new_rows except select id, tags from old_rows) then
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
    create trigger relink_updated after update on tasks referencing old table as old_rows new table as new_rows
      execute function relink_updated_tasks();

    create function count_links() returns trigger language plpgsql ${BY_INDEX} as $$
    begin
      update tags
      set task_count = tags.task_count + links * case tg_op when 'INSERT' then 1 else -1 end,
        revision = workspaces.revision
      from (select workspace_id, tag_id, count(*) as links from changed_rows group by 1, 2) as changes
        join workspaces on workspaces.id = changes.workspace_id
      where tags.workspace_id = changes.workspace_id and tags.id = tag_id;
      return null;
    end $$;
    create trigger count_inserted after insert on task_tags referencing new table as changed_rows
      execute function count_links();
    create trigger count_deleted after delete on task_tags referencing old table as changed_rows
      execute function count_links();
  `.execute(db);
}
