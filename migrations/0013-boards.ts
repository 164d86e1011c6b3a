import { type Kysely, sql } from 'kysely';

const BATCH_SIZE = 50_000;

/** What a board needs: a manual order, and projects that have sections and a colour. */
export async function up(db: Kysely<unknown>, report: (progress: string) => void): Promise<void> {
  await sql`
    alter table projects add color text;

    -- Lists show more than they did, so their ETags must change.
    update workspaces set revision = revision + 1;
  `.execute(db);
  await addManualOrder(db, report);
  await addSections(db);
}

/** Tasks and projects get a `position`: see src/lib/positions.ts. Those that exist start in order of creation. */
async function addManualOrder(db: Kysely<unknown>, report: (progress: string) => void) {
  await sql`
    -- The position of the nth object that one write puts last.
    create function position_at(revision bigint, nth bigint) returns text language sql immutable strict parallel safe
      return chr(ascii('a') + length(to_hex(revision)) + 6) || to_hex(revision) || lpad(to_hex(nth), 7, '0');

    -- For the writes of a release that knows no positions. Its rows tie, and their ids keep them in order.
    create function position_last() returns trigger language plpgsql as $$
    begin
      new.position := position_at(new.revision, 0);
      return new;
    end $$;
  `.execute(db);

  await addPositions(db, 'projects', report);
  await addPositions(db, 'tasks', report);

  await sql`
    -- Listing in manual order, and finding the neighbours for a move.
    create index projects_by_position on projects (workspace_id, position, id);
    create index tasks_by_position on tasks (workspace_id, completed, position, id);
  `.execute(db);
}

/**
 * By UPDATE, although rewriting the table would be quicker. A rewritten table looks empty to a snapshot from before,
 * so a running older release could send an empty export, or a feed that skips changes.
 */
async function addPositions(db: Kysely<unknown>, name: string, report: (progress: string) => void) {
  const table = sql.table(name);
  await sql`
    alter table ${table} add position text collate "C";
    create temporary table ranked as
    select ctid as row_id, row_number() over (order by ctid) as nth,
      position_at(0, row_number() over (partition by workspace_id order by created_at, id)) as position
    from ${table};
    create index on ranked (nth);
    -- Nothing that the triggers derive depends on a position.
    alter table ${table} disable trigger user;
    -- Each batch must look its rows up, and not read the whole table.
    set local enable_hashjoin = off;
    set local enable_mergejoin = off
  `.execute(db);

  const { rows } = await sql<{ total: number }>`select count(*)::integer as total from ranked`.execute(db);
  const total = rows[0]?.total ?? 0;
  for (let done = 0; done < total; done += BATCH_SIZE) {
    const end = Math.min(done + BATCH_SIZE, total);
    await sql`
      update ${table} set position = ranked.position from ranked
      where ${table}.ctid = row_id and nth > ${done} and nth <= ${end}
    `.execute(db);
    report(`${end.toLocaleString('en')} of ${total.toLocaleString('en')} ${name} have their position`);
  }

  await sql`
    set local enable_hashjoin to default;
    set local enable_mergejoin to default;
    drop table ranked;
    alter table ${table} enable trigger user;
    alter table ${table} alter position set not null;
    create trigger position_last before insert on ${table} for each row when (new.position is null)
      execute function position_last();
  `.execute(db);
}

async function addSections(db: Kysely<unknown>) {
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
