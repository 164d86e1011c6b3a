import { type Kysely, sql } from 'kysely';

// A trigger's plan is cached from its first run, when tables may be tiny, so it is told to use indexes.
const BY_INDEX = sql.raw('set enable_seqscan = off set enable_hashjoin = off set enable_mergejoin = off');
const NIL = sql.raw(`'00000000-0000-0000-0000-000000000000'::uuid`);

/** How a deleted row of each type tells its project. Tags have none, and keep the function that they had. */
const PROJECT_OF = {
  task: 'old_rows.project_id',
  section: 'old_rows.project_id',
  project: 'old_rows.id',
  comment:
    '(select project_id from tasks where workspace_id = old_rows.workspace_id and id = old_rows.task_id)',
};

/** Has the history and the feed say in which project each change took place. The nil id stands for no project. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- Earlier releases leave project_id null, and restrict_workspace fills it in.
    alter table history add project_id uuid, add api_key_name text;

    -- A row with moved_to is a deletion only for those who see project_id, and do not see moved_to.
    alter table deletions add project_id uuid, add moved_to uuid;

    create function record_move() returns trigger language plpgsql ${BY_INDEX} as $$
    begin
      if not exists (
        select from restricted_projects where workspace_id = new.workspace_id and id in (old.project_id, new.project_id)
      ) then
        return null;
      end if;
      -- For those to whom the task is new, its comments must come again too.
      with resent as (
        update comments set revision = new.revision where workspace_id = new.workspace_id and task_id = new.id returning id
      )
      insert into deletions (workspace_id, revision, id, type, project_id, moved_to)
      select new.workspace_id, new.revision, id, type, old.project_id, coalesce(new.project_id, ${NIL})
      from (select new.id, 'task' union all select id, 'comment' from resent) as moved (id, type)
      on conflict (workspace_id, revision, id) do update set moved_to = excluded.moved_to;
      return null;
    end $$;
    create trigger record_move after update of project_id on tasks for each row
      when (old.project_id is distinct from new.project_id) execute function record_move();

    create or replace function raise_version() returns trigger language plpgsql as $$
    declare
      raised integer := next_version(old.workspace_id, old.revision, old.version);
      only_resent boolean := new.updated_at = old.updated_at and case tg_table_name
        when 'tags' then true
        when 'comments' then to_jsonb(new) - 'revision' = to_jsonb(old) - 'revision'
        else false
      end;
    begin
      -- A tag's count and a comment's project are not part of their versions, but a new revision would hide that a skip is due.
      if not only_resent or raised > old.version + 1 then
        new.version := raised;
      end if;
      return new;
    end $$;

    create function restrict_workspace(workspace uuid) returns void language plpgsql as $$
    begin
      -- At the time of an entry, its task was in the project that it next left, or else in the one that it is in now.
      update history set project_id = coalesce(
        right(next_move, 36)::uuid,
        (select project_id from tasks where workspace_id = workspace and id = history.task_id),
        (select (fields ->> 'project_id')::uuid from trashed_tasks where workspace_id = workspace and id = history.task_id),
        ${NIL}
      )
      from (
        select revision, id, project_id is null as is_unknown,
          min(lpad(revision::text, 20, '0') || id || coalesce(before ->> 'project_id', ${NIL}::text) collate "C")
            filter (where before ? 'project_id') over later as next_move
        from history where workspace_id = workspace
        window later as (partition by task_id order by revision desc, id desc rows between unbounded preceding and 1 preceding)
      ) as entries
      where is_unknown and workspace_id = workspace and (history.revision, history.id) = (entries.revision, entries.id);

      insert into tag_counts select workspace_id, id, ${NIL}, revision, task_count from tags where workspace_id = workspace;
      update workspaces set restricted_at = clock_timestamp() where id = workspace;
    end $$;
  `.execute(db);

  for (const [type, project] of Object.entries(PROJECT_OF)) {
    const name = sql.raw(`record_${type}_deletions`);
    await sql`
      create function ${name}() returns trigger language plpgsql ${BY_INDEX} as $$
      begin
        insert into deletions (workspace_id, revision, id, type, project_id)
        select workspace_id, workspaces.revision, old_rows.id, ${sql.lit(type)}, ${sql.raw(project)}
        from old_rows join workspaces on workspaces.id = workspace_id
        on conflict (workspace_id, revision, id) do update set moved_to = null;
        return null;
      end $$;
      create or replace trigger record_deletions after delete on ${sql.table(`${type}s`)}
        referencing old table as old_rows execute function ${name}();
    `.execute(db);
  }
}
