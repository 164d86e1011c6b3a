import { type Kysely, sql } from 'kysely';

// A trigger's plan is cached from its first run, when tables may be tiny, so it is told to use indexes.
const BY_INDEX = 'set enable_seqscan = off set enable_hashjoin = off set enable_mergejoin = off';

const WORKSPACES_PER_BATCH = 100;

const KEY = `workspace_id, facet, completed, key,
  priority, has_parent, has_project, has_section, has_assignee, has_due, has_tags`;
const keyOf = (table: string) => KEY.replaceAll(/\w+/g, `${table}.$&`);

const signed = (rows: string, sign: number) => `
  select workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
    parent_id is not null as has_parent, due_ascending < 'infinity' as has_due, ${sign} as sign
  from ${rows}`;

/** What tasks that come and go add to each count. */
const differences = (changes: string) => `
  select workspace_id, facet, completed, key, priority, has_parent, project_id is not null as has_project,
    section_id is not null as has_section, assignee_id is not null as has_assignee, has_due, tags <> '{}' as has_tags,
    sum(sign) as difference
  from (${changes}) as changes, unnest(
    '{owner, project, section, assignee}' || array_fill('tag'::task_facet, array[cardinality(tags)]),
    array[coalesce(owner_id::text, ''), project_id::text, section_id::text, assignee_id::text] || tags
  ) as facets (facet, key)
  where key is not null
  group by ${KEY} having sum(sign) <> 0`;

/** While a workspace is being deleted, its tasks may still change. Nothing is inserted for those. */
const addToCounts = (changes: string) => `
  merge into task_counts using (${differences(changes)}) as changed on (${keyOf('task_counts')}) = (${keyOf('changed')})
  when matched and task_count + difference = 0 then delete
  when matched then update set task_count = task_count + difference
  when not matched and exists (select from workspaces where id = changed.workspace_id)
    then insert values (${keyOf('changed')}, difference)`;

const [added, removed] = [signed('new_rows', 1), signed('old_rows', -1)];

const countOn = (event: string, transitionTables: string, body: string) =>
  sql.raw(`
    create function count_facets_on_${event}() returns trigger language plpgsql ${BY_INDEX} as $$
    begin
      ${body};
      return null;
    end $$;
    create trigger count_facets_on_${event} after ${event} on tasks referencing ${transitionTables}
      execute function count_facets_on_${event}();
  `);

/**
 * Counts the tasks of each owner, project, section, assignee and tag: the facets. Each count is split by traits, which
 * have few values, so that any mix of those is a sum of a few rows. A task without an owner counts under the key '',
 * so the owners' counts add up to the workspace.
 */
export async function up(db: Kysely<unknown>, report: (progress: string) => void): Promise<void> {
  await sql`
    create type task_facet as enum ('owner', 'project', 'section', 'assignee', 'tag');
    create table task_counts (
      workspace_id uuid not null,
      facet task_facet not null,
      completed boolean not null,
      -- An id, or a tag's name.
      key text collate "C" not null,
      priority task_priority not null,
      has_parent boolean not null,
      has_project boolean not null,
      has_section boolean not null,
      has_assignee boolean not null,
      has_due boolean not null,
      has_tags boolean not null,
      task_count integer not null check (task_count > 0)
    ) with (fillfactor = 85);
  `.execute(db);
  await countExistingTasks(db, report);
  await sql`
    alter table task_counts
      add primary key (${sql.raw(KEY)}),
      add foreign key (workspace_id) references workspaces on delete cascade,
      -- A cached plan serves every workspace. This has it made for a large one, which suits small ones too.
      alter column workspace_id set (n_distinct = 10);
  `.execute(db);

  await countOn('insert', 'new table as new_rows', addToCounts(added)).execute(db);
  await countOn('delete', 'old table as old_rows', addToCounts(removed)).execute(db);
  await countOn(
    'update',
    'old table as old_rows new table as new_rows',
    // Most edits change no count, and the check is much cheaper than the merge.
    `if exists (${added} except all ${signed('old_rows', 1)}) then ${addToCounts(`${added} union all ${removed}`)}; end if`,
  ).execute(db);
}

async function countExistingTasks(db: Kysely<unknown>, report: (progress: string) => void) {
  const { rows } = await sql<{ id: string }>`select id from workspaces where task_count > 0`.execute(db);
  const counts = sql.raw(differences(signed('batch', 1)));
  for (let done = 0; done < rows.length; done += WORKSPACES_PER_BATCH) {
    const ids = rows.slice(done, done + WORKSPACES_PER_BATCH).map(({ id }) => id);
    await sql`
      with batch as (select * from tasks where workspace_id = any (${ids})) insert into task_counts ${counts}
    `.execute(db);
    report(
      `${Math.floor(((done + ids.length) * 100) / rows.length)}% of the workspaces have their tasks counted`,
    );
  }
}
