import { type Kysely, sql } from 'kysely';

/**
 * A version is an ETag, so it must never stand for two contents. A restore takes versions back. They stay as the
 * backup had them, but each object's first change afterwards skips the numbers that the lost time may have used.
 */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    alter table workspaces
      add epoch_revision bigint not null default 0,
      add version_floor integer not null default 0;

    -- For whenever the data has been set back. The lost time is unknown, so the floor comes from the clock: no
    -- object is changed every second for long. The margin covers restores in quick succession.
    create function start_new_epoch(lost_floor integer default 0) returns void language plpgsql as $$
    begin
      update workspaces set
        epoch = gen_random_uuid(),
        epoch_revision = revision,
        version_floor = greatest(
          extract(epoch from now() - '2025-01-01T00:00:00Z')::integer, greatest(version_floor, lost_floor) + 10000
        );
    end $$;

    -- Its plan is cached from its first run, when the table may be tiny, so it is told to use the index.
    create function next_version(workspace uuid, changed_at_revision bigint, version integer) returns integer
      language plpgsql stable set enable_seqscan = off as $$
    begin
      return greatest(
        version + 1,
        (select version_floor from workspaces where id = workspace and epoch_revision >= changed_at_revision)
      );
    end $$;

    -- A trigger, so that the writes of a release that knows no such versions raise them too.
    create function raise_version() returns trigger language plpgsql as $$
    declare
      raised integer := next_version(old.workspace_id, old.revision, old.version);
      only_recounted boolean := tg_table_name = 'tags' and new.updated_at = old.updated_at;
    begin
      -- A tag's count is not part of its version, but its new revision would hide that a skip is due.
      if not only_recounted or raised > old.version + 1 then
        new.version := raised;
      end if;
      return new;
    end $$;
  `.execute(db);

  for (const table of ['projects', 'tags', 'comments']) {
    await sql`
      alter table ${sql.table(table)} add version integer not null default 1;
      create trigger raise_version before update on ${sql.table(table)} for each row
        when (old.revision <> new.revision or old.updated_at <> new.updated_at) execute function raise_version();
    `.execute(db);
  }
}
