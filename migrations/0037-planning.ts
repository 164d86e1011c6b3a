import { type Kysely, sql } from 'kysely';

/** Starts, estimates, dependencies and custom fields. A task that has none of them costs their indexes nothing. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    alter table projects add metadata jsonb not null default '{}';
    alter table tasks
      add start_date date,
      add estimate_minutes integer,
      add blocked_by uuid[] not null default '{}',
      add fields jsonb not null default '{}';

    -- A list sorts by the same expressions, which are never null.
    create index tasks_by_start on tasks (workspace_id, completed, coalesce(start_date, 'infinity'), created_at, id)
      where start_date is not null;
    create index tasks_by_estimate on tasks (workspace_id, completed, coalesce(estimate_minutes::float8, 0), created_at, id)
      where estimate_minutes is not null;
  `.execute(db);
  await addCustomFields(db);
  await addDependencies(db);
}

/** A function's plans are kept, and may have been made while its tables were tiny. */
const BY_INDEX = sql`set enable_seqscan = off set enable_hashjoin = off set enable_mergejoin = off`;

const addCustomFields = (db: Kysely<unknown>) =>
  sql`
    create type field_type as enum ('text', 'number', 'date', 'boolean', 'select');

    create table custom_fields (
      workspace_id uuid not null references workspaces on delete cascade,
      id uuid not null,
      key text collate "C" not null,
      name text not null check (char_length(name) between 1 and 200),
      type field_type not null,
      options jsonb not null check (jsonb_typeof(options) = 'array'),
      version integer not null default 1,
      revision bigint not null,
      created_at timestamptz(3) not null,
      updated_at timestamptz(3) not null,
      primary key (workspace_id, id)
    );
    create unique index custom_fields_by_key on custom_fields (workspace_id, key);
    create index custom_fields_by_revision on custom_fields (workspace_id, revision, id);
    create trigger raise_version before update on custom_fields for each row
      when (old.revision <> new.revision or old.updated_at <> new.updated_at) execute function raise_version();

    create function record_field_deletion() returns trigger language plpgsql as $$
    begin
      insert into deletions (workspace_id, revision, id, type, audience)
      select id, revision, old.id, 'field', 'everyone' from workspaces where id = old.workspace_id;
      return null;
    end $$;
    create trigger record_deletion after delete on custom_fields for each row execute function record_field_deletion();

    -- Any value is compared as a number and then a label, so that one index serves every type.
    create function field_number(value jsonb) returns float8 language sql immutable parallel safe
      return case when jsonb_typeof(value) = 'number' then value::float8 else 0 end;
    create function field_label(value jsonb) returns text language sql immutable parallel safe
      return case when jsonb_typeof(value) <> 'number' then value #>> '{}' else '' end;

    -- A row for each key of a task's fields.
    create table task_values (
      workspace_id uuid not null,
      task_id uuid not null,
      task_created_at timestamptz(3) not null,
      number float8 not null,
      completed boolean not null,
      key text collate "C" not null,
      label text collate "und-x-icu" not null,
      primary key (task_id, workspace_id, key)
    );
    alter table task_values alter workspace_id set (n_distinct = -0.0001);
    -- The condition holds for every row. It keeps a lookup by task out of this index, which looks as good as the
    -- primary key while the table is empty. A first large write would then read it all for each task.
    create index task_values_by_value on task_values (workspace_id, key, completed, number, label, task_created_at, task_id)
      where key is not null;

    create function index_values() returns trigger language plpgsql ${BY_INDEX} as $$
    begin
      delete from task_values where task_id = old.id and workspace_id = old.workspace_id
        and (completed, task_created_at, old.fields -> key) is distinct from (new.completed, new.created_at, new.fields -> key);
      insert into task_values
      select new.workspace_id, new.id, new.created_at, field_number(value), new.completed, key, field_label(value)
      from jsonb_each(new.fields)
      where (new.completed, new.created_at, value) is distinct from (old.completed, old.created_at, old.fields -> key);
      return null;
    end $$;
    create trigger index_values_on_insert after insert on tasks for each row
      when (new.fields <> '{}') execute function index_values();
    create trigger index_values_on_update after update on tasks for each row
      when (old.fields <> new.fields or new.fields <> '{}' and (old.completed, old.created_at) <> (new.completed, new.created_at))
      execute function index_values();
    create trigger index_values_on_delete after delete on tasks for each row
      when (old.fields <> '{}') execute function index_values();

    -- Under other text rules, the labels are out of order.
    create function reindex_values() returns trigger language plpgsql as $$
    begin
      reindex index task_values_by_value;
      return null;
    end $$;
    create trigger reindex_values after update on text_rules for each row
      when (old.* is distinct from new.*) execute function reindex_values();
  `.execute(db);

const addDependencies = (db: Kysely<unknown>) =>
  sql`
    -- A row for each id in a task's blocked_by. The blocker may be in the trash.
    create table task_blockers (
      workspace_id uuid not null,
      task_id uuid not null,
      blocker_id uuid not null,
      is_open boolean not null,
      primary key (task_id, workspace_id, blocker_id)
    );
    alter table task_blockers alter workspace_id set (n_distinct = -0.0001), alter blocker_id set (n_distinct = -1);
    -- Its condition has the same purpose as that of task_values_by_value.
    create index task_blockers_by_blocker on task_blockers (workspace_id, blocker_id, task_id) where blocker_id is not null;
    create index task_blockers_open on task_blockers (workspace_id, task_id) where is_open;

    -- A blocker in neither tasks nor the trash is a pending copy, which a later statement of the same write stores.
    create function link_blockers() returns trigger language plpgsql ${BY_INDEX} as $$
    begin
      delete from task_blockers where task_id = old.id and workspace_id = old.workspace_id;
      insert into task_blockers
      select new.workspace_id, new.id, blocker, coalesce(
        (select not completed from tasks where workspace_id = new.workspace_id and id = blocker),
        not exists (select from trashed_tasks where workspace_id = new.workspace_id and id = blocker)
      ) from unnest(new.blocked_by) as blocker;
      return null;
    end $$;
    create trigger link_blockers_on_insert after insert on tasks for each row
      when (new.blocked_by <> '{}') execute function link_blockers();
    create trigger link_blockers_on_update after update on tasks for each row
      when (old.blocked_by <> new.blocked_by) execute function link_blockers();
    create trigger link_blockers_on_delete after delete on tasks for each row
      when (old.blocked_by <> '{}') execute function link_blockers();

    create function follow_blocker() returns trigger language plpgsql ${BY_INDEX} as $$
    begin
      update task_blockers set is_open = not new.completed
      where workspace_id = new.workspace_id and blocker_id = new.id and is_open = new.completed;
      return null;
    end $$;
    create trigger follow_blocker_on_update after update on tasks for each row
      when (old.completed <> new.completed) execute function follow_blocker();
    -- Only a task that comes back from the trash starts with a later version.
    create trigger follow_blocker_on_insert after insert on tasks for each row
      when (new.version > 1) execute function follow_blocker();

    -- For rows that have left the tasks or the trash. One that is now in neither has been erased.
    create function release_blocked() returns trigger language plpgsql ${BY_INDEX} as $$
    declare
      workspace uuid;
      blockers uuid[];
      erased uuid[];
    begin
      for workspace, blockers in
        select workspace_id, array_agg(id) from old_rows
        where (select true from task_blockers where workspace_id = old_rows.workspace_id and blocker_id = old_rows.id limit 1)
          and (select true from tasks where workspace_id = old_rows.workspace_id and id = old_rows.id) is null
        group by workspace_id
      loop
        update task_blockers set is_open = false where workspace_id = workspace and blocker_id = any (blockers) and is_open;
        erased := array(
          select blocker from unnest(blockers) as blocker
          where (select true from trashed_tasks where workspace_id = workspace and id = blocker) is null
        );
        update tasks set
          blocked_by = array(select blocker from unnest(blocked_by) as blocker where blocker <> all (gone.ids)),
          revision = workspaces.revision,
          version = next_version(workspace, tasks.revision, version),
          updated_at = greatest(now(), least(tasks.updated_at + '1 millisecond', '9999-12-31T23:59:59.999Z'))
        from workspaces, (
          select task_id, array_agg(blocker_id) as ids from task_blockers
          where workspace_id = workspace and blocker_id = any (erased) group by task_id
        ) as gone
        where workspaces.id = workspace and tasks.workspace_id = workspace and tasks.id = gone.task_id;
      end loop;
      return null;
    end $$;
    create trigger release_blocked after delete on tasks referencing old table as old_rows
      for each statement execute function release_blocked();
    create trigger release_blocked after delete on trashed_tasks referencing old table as old_rows
      for each statement execute function release_blocked();
  `.execute(db);
