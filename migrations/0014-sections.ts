import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table sections (
      workspace_id uuid not null,
      id uuid not null,
      project_id uuid not null,
      name text not null check (char_length(name) between 1 and 200),
      position text collate "C" not null,
      version integer not null default 1,
      revision bigint not null,
      created_at timestamptz(3) not null,
      updated_at timestamptz(3) not null,
      primary key (workspace_id, id),
      -- For the key from tasks, and for finding a project's sections.
      unique (workspace_id, project_id, id),
      foreign key (workspace_id, project_id) references projects on delete cascade
    );
    -- Listing in manual order, and finding the neighbours for a move.
    create index sections_by_position on sections (workspace_id, position, id);
    -- The change feed.
    create index sections_by_revision on sections (workspace_id, revision, id);
    create trigger record_deletions after delete on sections referencing old table as old_rows
      execute function record_deletions('section');
    create trigger raise_version before update on sections for each row
      when (old.revision <> new.revision or old.updated_at <> new.updated_at) execute function raise_version();

    alter table tasks
      add section_id uuid,
      add constraint tasks_section_needs_project check (section_id is null or project_id is not null),
      add foreign key (workspace_id, project_id, section_id) references sections (workspace_id, project_id, id);
    -- A section's tasks, in manual order: one column of a board.
    create index tasks_by_section on tasks (workspace_id, section_id, completed, position, id)
      where section_id is not null;
  `.execute(db);
}
