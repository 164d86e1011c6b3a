import { type Kysely, sql } from 'kysely';

/** Indexes for more sorts and filters. src/features/tasks/list/paths.ts says which lists use each. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- Sorting by the time of completion, and ranges of it. Pending tasks tie, so it has them in order of their ids.
    create index tasks_by_completion on tasks (workspace_id, completed, coalesce(completed_at, 'infinity'), id);
    -- An agenda in any time zone is a merge of these two. No task is in both.
    create index tasks_due_on_a_day on tasks (workspace_id, completed, due_ascending, id) where due_date is not null;
    create index tasks_due_at_a_time on tasks (workspace_id, completed, due_ascending, id) where due_at is not null;
    -- Most urgent first, then soonest due. Too many tasks share a priority to sort them for each page.
    create index tasks_by_priority_and_due on tasks (workspace_id, completed, priority desc, due_ascending, id);
    -- What a project, or a person, has to do next. Most tasks are done, so these two stay small.
    create index tasks_pending_by_project on tasks (workspace_id, project_id, priority desc, due_ascending, id)
      where not completed and project_id is not null;
    create index tasks_pending_by_assignee on tasks (workspace_id, assignee_id, due_ascending, id)
      where not completed and assignee_id is not null;

    -- These hold no order, so PostgreSQL stores each key once and they stay small.
    create index tasks_by_owner on tasks (workspace_id, owner_id, completed);
    create index tasks_without_project on tasks (workspace_id, completed) where project_id is null;
    create index tasks_with_recurrence on tasks (workspace_id, completed) where recurrence is not null;
    create index tasks_with_reminders on tasks (workspace_id, completed) where reminders <> '[]';
  `.execute(db);
}
