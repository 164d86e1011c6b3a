import { type Kysely, sql } from 'kysely';

/** A task can repeat and have reminders. Node works out the repeats, and triggers schedule the reminders. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    alter table tasks
      add recurrence jsonb check (jsonb_typeof(recurrence) = 'object'),
      add constraint tasks_recurrence_needs_due check (recurrence is null or due_date is not null or due_at is not null),
      add reminders jsonb not null default '[]' check (jsonb_array_length(reminders) <= 10),
      -- No foreign key: it outlasts the task that it names, so that completing this one again makes no second.
      add next_id uuid,
      -- True for a task that a completion created, until someone changes it. An undo may erase only such tasks.
      add is_untouched_copy boolean;

    -- The reminders that have yet to fire. Triggers keep it, and a foreign key to tasks would slow every deletion.
    create table scheduled_reminders (
      workspace_id uuid not null references workspaces on delete cascade,
      task_id uuid not null,
      fire_at timestamptz(3) not null,
      primary key (workspace_id, task_id, fire_at)
    );
    -- Finding those that are due.
    create index scheduled_reminders_by_time on scheduled_reminders (fire_at);

    -- Only a time that lies ahead is added, so none fires twice. One that is overdue stays while the task still has it.
    create function schedule_reminders() returns trigger language plpgsql set enable_seqscan = off as $$
    declare
      -- A reminder that counts back from a due time has no instant while there is no such time.
      times timestamptz[] := array(
        select distinct time from jsonb_to_recordset(new.reminders) as (at timestamptz, before_minutes integer),
          coalesce(at, new.due_at - make_interval(mins => before_minutes)) as time
        where time is not null and not new.completed
      );
    begin
      if tg_op <> 'INSERT' then
        delete from scheduled_reminders
        where workspace_id = old.workspace_id and task_id = old.id and fire_at <> all (times);
      end if;
      insert into scheduled_reminders
      select new.workspace_id, new.id, fire_at from unnest(times) as fire_at where fire_at > clock_timestamp()
      on conflict do nothing;
      return null;
    end $$;
    create trigger schedule_on_insert after insert on tasks for each row
      when (new.reminders <> '[]' and not new.completed) execute function schedule_reminders();
    create trigger schedule_on_update after update on tasks for each row
      when (
        new.reminders <> old.reminders
        or new.reminders <> '[]' and (new.completed <> old.completed or new.due_at is distinct from old.due_at)
      ) execute function schedule_reminders();
    create trigger schedule_on_delete after delete on tasks for each row
      when (old.reminders <> '[]') execute function schedule_reminders();

    -- The data has been set back, so these have most likely fired already.
    create function drop_stale_reminders() returns trigger language plpgsql as $$
    begin
      delete from scheduled_reminders where fire_at < now() - interval '1 day';
      return null;
    end $$;
    create trigger drop_stale_reminders after update of epoch on workspaces execute function drop_stale_reminders();

    -- For the event streams that ask for reminders: finding the next ones, and reading them.
    create index fired_reminders_by_revision on history (workspace_id, revision, id) where action = 'task.reminder';
    create index fired_reminders_by_id on history (workspace_id, id) where action = 'task.reminder';
  `.execute(db);
}
