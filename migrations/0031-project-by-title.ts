import { type Kysely, sql } from 'kysely';

/** What a project has left to do, by name. Most tasks are done, so the index stays small. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create index tasks_pending_by_project_and_title on tasks (workspace_id, project_id, title, id)
      where not completed and project_id is not null
  `.execute(db);
}
