import { type Kysely, sql } from 'kysely';

const added = 'select workspace_id, created_at, completed_at, 1 as sign from new_rows';
const removed = 'select workspace_id, created_at, completed_at, -1 as sign from old_rows';

/** Triggers keep the counters, so no way of writing tasks can leave them behind. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    alter table workspaces
      add task_count integer not null default 0,
      add completed_count integer not null default 0,
      add constraint workspaces_counts_in_range check (completed_count between 0 and task_count);

    -- Since 1979, days in every time zone have begun on a quarter hour, so any day is a sum of these rows.
    create table task_activity (
      workspace_id uuid not null references workspaces on delete cascade,
      quarter_hour timestamptz(3) not null,
      created integer not null,
      completed integer not null,
      primary key (workspace_id, quarter_hour)
    );
  `.execute(db);
  await countOn('insert', 'new table as new_rows', added).execute(db);
  await countOn('delete', 'old table as old_rows', removed).execute(db);
  await countOn(
    'update',
    'old table as old_rows new table as new_rows',
    `${added} union all ${removed}`,
  ).execute(db);
}

// A trigger's plan is cached from its first run, when tables may be tiny, so it is told to use indexes.
const countOn = (event: string, transitionTables: string, changes: string) =>
  sql.raw(`
    create function count_tasks_on_${event}() returns trigger language plpgsql
      set enable_seqscan = off set enable_hashjoin = off set enable_mergejoin = off as $$
    begin
      with differences as (
        select workspace_id, date_bin('15 minutes', at, 'epoch') as quarter_hour,
          sum(created) as created, sum(completed) as completed
        from (${changes}) as changes,
          lateral (values (created_at, sign, 0), (completed_at, 0, sign)) as events (at, created, completed)
        where at is not null
        group by 1, 2 having sum(created) <> 0 or sum(completed) <> 0
      ), remaining_workspaces as (
        update workspaces
        set task_count = task_count + created, completed_count = completed_count + completed
        from (
          select workspace_id, sum(created) as created, sum(completed) as completed from differences group by 1
        ) as totals
        where id = workspace_id returning id
      )
      insert into task_activity as activity
      select * from differences where workspace_id = any (array(select id from remaining_workspaces))
      on conflict (workspace_id, quarter_hour) do update
      set created = activity.created + excluded.created, completed = activity.completed + excluded.completed;
      return null;
    end $$;
    create trigger count_on_${event} after ${event} on tasks referencing ${transitionTables}
      execute function count_tasks_on_${event}();
  `);
