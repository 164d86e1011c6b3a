import { type Kysely, sql } from 'kysely';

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
  `.execute(db);
}
