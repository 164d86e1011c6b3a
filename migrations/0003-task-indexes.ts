import { type Kysely, sql } from 'kysely';

/**
 * Each sort has one index, with "completed" before its key. A list of pending or of completed tasks reads
 * one range of it, and a list of both merges the two ranges.
 */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- Sorting by creation or by completion, and ranges of creation time.
    create index tasks_by_created on tasks (workspace_id, completed, created_at, id);
    -- Sorting by last change, and "updated_from".
    create index tasks_by_updated on tasks (workspace_id, completed, updated_at, id);
    -- Sorting by title.
    create index tasks_by_title on tasks (workspace_id, completed, title, id);
    -- Sorting and filtering by priority.
    create index tasks_by_priority on tasks (workspace_id, completed, priority, created_at, id);
    -- Soonest due first, due ranges and "overdue". With created_at, a range is put newest first from the index alone.
    create index tasks_by_due_ascending on tasks (workspace_id, completed, due_ascending, id) include (created_at);
    -- A past due range, newest first: the few tasks in it that may be newer than its end.
    create index tasks_created_overdue on tasks (workspace_id, completed, created_at, id) include (due_ascending)
      where created_at > due_ascending;
    -- Latest due first.
    create index tasks_by_due_descending on tasks (workspace_id, completed, due_descending, id);

    -- A project's tasks.
    create index tasks_by_project on tasks (workspace_id, project_id, completed, created_at, id)
      where project_id is not null;
    -- An assignee's tasks.
    create index tasks_by_assignee on tasks (workspace_id, assignee_id, completed, created_at, id)
      where assignee_id is not null;
    -- A task's subtasks.
    create index tasks_by_parent on tasks (workspace_id, parent_id) where parent_id is not null;
    -- Skipping the rows that an earlier import brought in.
    create unique index tasks_by_source on tasks (workspace_id, source_id) where source_id is not null;

    -- A cached plan serves every workspace. This has it made for a large one, which suits small ones too.
    alter table tasks alter column workspace_id set (n_distinct = 10);
  `.execute(db);
}
