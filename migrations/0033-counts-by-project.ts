import { type Kysely, sql } from 'kysely';

// A trigger's plan is cached from its first run, when tables may be tiny, so it is told to use indexes.
const BY_INDEX = 'set enable_seqscan = off set enable_hashjoin = off set enable_mergejoin = off';
const NIL = `'00000000-0000-0000-0000-000000000000'::uuid`;

const KEY = `workspace_id, facet, completed, key,
  priority, has_parent, has_project, has_section, has_assignee, has_due, has_tags, project_id`;
const keyOf = (table: string) => KEY.replaceAll(/\w+/g, `${table}.$&`);

const FACET_COLUMNS = `workspace_id, owner_id, project_id, section_id, assignee_id, tags, completed, priority,
  parent_id is not null as has_parent, due_ascending < 'infinity' as has_due`;

const RESTRICTED_ID = `coalesce(
  (select id from restricted_projects where workspace_id = task.workspace_id and id = task.project_id), ${NIL})`;

/** Tasks that come (1) or go (-1), each with the project id under which it is counted. */
const signed = (rows: string, sign: number, countedUnder = RESTRICTED_ID) => `
  select ${FACET_COLUMNS}, created_at, completed_at, ${countedUnder} as counted_under, ${sign} as sign
  from ${rows} as task offset 0`;

const both = (added: string, removed: string) => `(${added}) union all (${removed})`;

/** While a workspace is being deleted, its tasks may still change. Nothing is inserted for those. */
const addToFacets = (changes: string) => `
  merge into task_counts using (
    select workspace_id, facet, completed, key, priority, has_parent, project_id is not null as has_project,
      section_id is not null as has_section, assignee_id is not null as has_assignee, has_due, tags <> '{}' as has_tags,
      counted_under as project_id, sum(sign) as difference
    from (${changes}) as changes, unnest(
      '{owner, project, section, assignee}' || array_fill('tag'::task_facet, array[cardinality(tags)]),
      array[coalesce(owner_id::text, ''), project_id::text, section_id::text, assignee_id::text] || tags
    ) as facets (facet, key)
    where key is not null
    group by 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 having sum(sign) <> 0
  ) as changed on (${keyOf('task_counts')}) = (${keyOf('changed')})
  when matched and task_count + difference = 0 then delete
  when matched then update set task_count = task_count + difference
  when not matched and exists (select from workspaces where id = changed.workspace_id)
    then insert (${KEY}, task_count) values (${keyOf('changed')}, difference)`;

const addToActivity = (changes: string) => `
  with differences as (
    select workspace_id, date_bin('15 minutes', at, 'epoch') as quarter_hour, counted_under,
      sum(created) as created, sum(completed) as completed
    from (select workspace_id, counted_under, created_at, completed_at, sign from (${changes}) as tasks) as changes,
      lateral (values (created_at, sign, 0), (completed_at, 0, sign)) as events (at, created, completed)
    where at is not null
    group by 1, 2, 3 having sum(created) <> 0 or sum(completed) <> 0
  ), projects as (
    update restricted_projects
    set task_count = task_count + created, completed_count = completed_count + completed
    from (
      select workspace_id, counted_under, sum(created) as created, sum(completed) as completed
      from differences where counted_under <> ${NIL} group by 1, 2
    ) as totals
    where restricted_projects.workspace_id = totals.workspace_id and id = counted_under
  ), remaining_workspaces as (
    update workspaces
    set task_count = task_count + created, completed_count = completed_count + completed
    from (
      select workspace_id, sum(created) as created, sum(completed) as completed from differences group by 1
    ) as totals
    where id = workspace_id returning id
  )
  insert into task_activity as activity (workspace_id, quarter_hour, project_id, created, completed)
  select * from differences where workspace_id = any (array(select id from remaining_workspaces))
  on conflict (workspace_id, quarter_hour, project_id) do update
  set created = activity.created + excluded.created, completed = activity.completed + excluded.completed`;

/** A name that no tag has means that one was renamed or merged. Its tasks did not change hands, so those are counted anew. */
const addToTags = (rows: string, changes: string) => `
  if exists (
    select from workspaces
    where id = any (array(select distinct workspace_id from ${rows})) and restricted_at is not null
  ) then
    insert into tag_counts
    select workspace_id, tag_id, counted_under, revision, case when is_respelling then (
      select coalesce(sum(task_count), 0) from task_counts
      where workspace_id = changed.workspace_id and facet = 'tag' and completed in (false, true)
        and key = changed.name collate "C" and project_id = counted_under
    ) else difference + coalesce((
      select task_count from tag_counts where workspace_id = changed.workspace_id and id = tag_id and project_id = counted_under
    ), 0) end
    from (
      select *, bool_or(tag_id is null) over (partition by workspace_id) as is_respelling
      from (
        select workspace_id, name, tag_named(workspace_id, name) as tag_id, counted_under, sum(sign) as difference
        from (${changes}) as changes, unnest(tags) as name
        group by workspace_id, name, counted_under having sum(sign) <> 0
      ) as differences
    ) as changed, lateral (
      select revision from workspaces where id = changed.workspace_id and restricted_at is not null
    ) as restricted
    where tag_id is not null
    on conflict (workspace_id, id, project_id) do update set revision = excluded.revision, task_count = excluded.task_count;
  end if`;

const triggerFunction = (name: string, ...statements: string[]) =>
  sql.raw(`
    create or replace function ${name}() returns trigger language plpgsql ${BY_INDEX} as $$
    begin
      ${statements.map((statement) => `${statement.trim()};`).join('\n')}
      return null;
    end $$`);

/**
 * Keeps each restricted project's counts apart, so that a reader's total is the sum of the rows that they may see. All
 * other tasks are counted together under the nil id, so a workspace that hides nothing has no more rows than before.
 */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql
    .raw(`
      alter table task_counts add project_id uuid not null default ${NIL},
        drop constraint task_counts_pkey, add primary key (${KEY});
      alter table task_activity add project_id uuid not null default ${NIL},
        drop constraint task_activity_pkey, add primary key (workspace_id, quarter_hour, project_id);

      -- In a restricted workspace: each tag's count, and when that last changed. The tag's own edits mark the nil id.
      -- The feed goes by these, since the tag's own revision would tell a member which tags hidden tasks get.
      create table tag_counts (
        workspace_id uuid not null,
        id uuid not null,
        project_id uuid not null,
        revision bigint not null,
        task_count integer not null default 0,
        primary key (workspace_id, id, project_id),
        foreign key (workspace_id, id) references tags on delete cascade
      );
      create index tag_counts_by_revision on tag_counts (workspace_id, revision);`)
    .execute(db);

  const [added, removed] = [signed('new_rows', 1), signed('old_rows', -1)];
  const updated = both(added, removed);
  const inProject = '(select * from tasks where workspace_id = new.workspace_id and project_id = new.id)';
  const setApart = both(signed(inProject, 1, 'new.id'), signed(inProject, -1, NIL));
  const functions = [
    triggerFunction('count_tasks_on_insert', addToActivity(added)),
    triggerFunction('count_tasks_on_delete', addToActivity(removed)),
    triggerFunction('count_tasks_on_update', addToActivity(updated)),
    triggerFunction('count_facets_on_insert', addToFacets(added), addToTags('new_rows', added)),
    triggerFunction('count_facets_on_delete', addToFacets(removed), addToTags('old_rows', removed)),
    triggerFunction(
      'count_facets_on_update',
      // Most edits change no count, and the check is much cheaper than the merge.
      `if exists (select ${FACET_COLUMNS} from new_rows except all select ${FACET_COLUMNS} from old_rows) then
        ${addToFacets(updated)}`,
      addToTags('new_rows', updated),
      'end if',
    ),
    triggerFunction(
      'count_project_apart',
      addToFacets(setApart),
      addToActivity(setApart),
      addToTags('(select new.workspace_id) as own', setApart),
    ),
    triggerFunction(
      'note_tag_edit',
      `insert into tag_counts (workspace_id, id, project_id, revision)
      select id, new.id, ${NIL}, new.revision from workspaces where id = new.workspace_id and restricted_at is not null
      on conflict (workspace_id, id, project_id) do update set revision = excluded.revision`,
    ),
  ];
  for (const definition of functions) await definition.execute(db);
  await sql`
    create trigger count_apart after insert on restricted_projects for each row execute function count_project_apart();
    create trigger note_edit after insert or update of name, color on tags for each row execute function note_tag_edit();
  `.execute(db);
}
