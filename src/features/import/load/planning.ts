// Resolves the staged rows' custom fields and dependencies. This is raw SQL, because the builder knows nothing of
// temporary tables.
import { sql } from 'kysely';
import { cyclesIn } from '../../../lib/graph.ts';
import type { Schemas } from '../../../platform/contract/schemas.ts';
import type { Write } from '../../../platform/workspace/write.ts';
import type { PortableField } from '../../export/portable-task.ts';
import { insertField, listFields, MAX_FIELDS, MAX_OPTIONS, updateField } from '../../fields/queries.ts';
import { findCustomFields, mistakeIn } from '../../tasks/custom-fields.ts';
import { MAX_METADATA_KEYS } from '../../tasks/write/task.ts';
import { existingTaskId, type Findings } from './findings.ts';

/** Call it before any row is skipped, because only an export's first row has them. */
export async function findDefinitions({ tx }: Write): Promise<PortableField[]> {
  const { rows } = await sql<{ field: PortableField }>`
    select field from staged, jsonb_array_elements(field_definitions) with ordinality as given (field, ordinal)
    where field_definitions is not null order by seq, ordinal limit ${2 * MAX_FIELDS}
  `.execute(tx);
  return rows.map(({ field }) => field);
}

/** An admin's import of any task adds the fields and options that the workspace lacks, while there is room. */
export async function defineFields(write: Write, definitions: PortableField[]): Promise<void> {
  if (write.role !== 'admin' || definitions.length === 0) return;
  if ((await sql`select from staged limit 1`.execute(write.tx)).rows.length === 0) return;
  const existing = new Map<string, Schemas['Field']>(
    (await listFields(write.scope)).map((field) => [field.key, field]),
  );
  for (const field of definitions) {
    const before = existing.get(field.key);
    if (!before && existing.size >= MAX_FIELDS) continue;
    if (before && before.type !== field.type) continue;
    const all = [...(before?.options ?? []), ...(field.type === 'select' ? (field.options ?? []) : [])];
    const options = all
      .filter(({ key }, at) => all.findIndex((other) => other.key === key) === at)
      .slice(0, MAX_OPTIONS);
    const stored = before
      ? updateField(write, before, { options })
      : insertField(write, { ...field, options });
    existing.set(field.key, await stored);
  }
}

/** A value of a field that the workspace lacks is kept in metadata. One that does not fit its field refuses the file. */
export async function checkFieldValues({ tx, scope }: Write, findings: Findings): Promise<void> {
  const fields = await findCustomFields(scope);
  const known = sql`jsonb_to_recordset(${JSON.stringify(fields)}) as known (key text, type text, options jsonb)`;
  const values = sql`staged, jsonb_each(fields) as given left join ${known} using (key) where fields <> '{}'`;
  const misfits = sql`
    select id, json_build_array(key, value)::text from ${values}
    and not (field_types -> key ? type and (type <> 'select' or options ? (value #>> '{}')))`;
  await findings.fail(misfits, 'fields', (text) => {
    const [key, value] = JSON.parse(text);
    const field = fields.find((each) => each.key === key);
    return ['field_value', `the field ${key} ${field && mistakeIn(field, value)}.`];
  });

  const unknown = sql`(
    select id, array_agg(key) as keys, jsonb_object_agg('fields.' || key, left(value #>> '{}', 2000)) as texts
    from ${values} and type is null group by id
  ) as unknown`;
  await findings.warn(
    sql`select id, array_to_string(keys, ', ') from ${unknown}`,
    'fields',
    (keys) => `The workspace has no custom field ${keys}, so its value is kept in metadata.`,
  );
  await findings.fail(
    sql`select id, '' from ${unknown} join staged using (id)
      where (select count(*) from jsonb_object_keys(metadata || texts)) > ${MAX_METADATA_KEYS}`,
    'fields',
    () => [
      'too_many',
      'the workspace lacks some of these fields, and metadata has no room for their values.',
    ],
  );
  await sql`
    update staged set fields = fields - keys, metadata = texts || metadata from ${unknown} where unknown.id = staged.id
  `.execute(tx);
}

/** Makes the table `blockers`. Nothing stored waits for a new task, so a cycle can lie only within the file. */
export async function findBlockers({ tx, scope }: Write, findings: Findings): Promise<void> {
  const hasLoose =
    (await sql`select from staged where has_loose_blockers limit 1`.execute(tx)).rows.length > 0;
  if (hasLoose)
    await sql`
      update staged set blocker_refs = jsonb_build_array(jsonb_build_object('ref', blocker_title))
      where blocker_title in (select title from staged)
    `.execute(tx);
  const inSight = scope
    .rows('tasks')
    .select('tasks.id')
    .where('tasks.id', '=', sql.ref<string>('named.blocker_id'));
  await sql`
    create temporary table blockers on commit drop as
    select named.id, named.ordinal, named.ref, is_loose, coalesce(new.id, ${inSight}) as blocker_id from (
      select staged.id, ordinal, given.ref, coalesce(has_loose_blockers, false) as is_loose,
        coalesce(task_id, ${existingTaskId(scope, 'given.source_id')}) as blocker_id
      from staged, rows from (jsonb_to_recordset(blocker_refs) as (ref text, source_id uuid))
        with ordinality as given (ref, source_id, ordinal)
        left join (select ref, (array_agg(task_id order by id))[1] as task_id from identities group by ref) as known using (ref)
      where blocker_refs is not null
    ) as named left join staged as new on new.id = named.blocker_id and new.kind is null
  `.execute(tx);
  // Other tools name a blocker by its title or its key, which counts if no other task has the same.
  if (hasLoose)
    await sql`
      update blockers set blocker_id = named.ids[1] from (
        select name, array_agg(distinct id) as ids from staged, unnest(array[title, alias]) as name where kind is null group by name
      ) as named
      where is_loose and blocker_id is null and named.name = blockers.ref and cardinality(ids) = 1
    `.execute(tx);
  await findings.warn(
    sql`select id, ref from blockers where blocker_id is null`,
    'blocked_by',
    (ref) =>
      `The task ${ref} is neither imported nor in the workspace, or several have that name, so this one does not wait for it.`,
  );
  await breakCycles(tx, findings);
}

/** A cycle refuses our own export, which cannot have had one. Another tool's loses the links that form it. */
async function breakCycles(tx: Write['tx'], findings: Findings): Promise<void> {
  const { rows } = await sql<{ id: string; blocker_id: string }>`
    select id, blocker_id from blockers
    where blocker_id in (select id from blockers) and id in (select blocker_id from blockers)
  `.execute(tx);
  const cycles = cyclesIn(rows.map(({ id, blocker_id }) => [id, blocker_id] as const));
  const cycleOf = new Map(cycles.flatMap((ids, index) => ids.map((id) => [id, index])));
  const links = rows.filter(
    ({ id, blocker_id }) => cycleOf.has(id) && cycleOf.get(id) === cycleOf.get(blocker_id),
  );
  if (links.length === 0) return;
  const isInCycle = sql`(id, blocker_id) in (select * from jsonb_to_recordset(${JSON.stringify(links)}) as links (id uuid, blocker_id uuid))`;
  await findings.fail(
    sql`select distinct id, '' from blockers where ${isInCycle} and not is_loose`,
    'blocked_by',
    () => ['cycle', 'the task would wait for itself, perhaps through others.'],
  );
  await findings.warn(
    sql`select id, ref from blockers where ${isInCycle}`,
    'blocked_by',
    (ref) => `The task would wait for itself through ${ref}, so it does not wait for that one.`,
  );
  await sql`delete from blockers where ${isInCycle}`.execute(tx);
}
