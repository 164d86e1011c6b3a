// The definitions of a workspace's custom fields. tasks/custom-fields.ts holds tasks to them.
import { expressionBuilder, sql } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { conflict, found, invalidAt } from '../../lib/errors.ts';
import { newId } from '../../lib/ids.ts';
import type { Slice } from '../../lib/paging.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { anyOf, arrayOf, sliceOf } from '../../platform/db/expressions.ts';
import { requireFreeId } from '../../platform/workspace/client-ids.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import { changesNothing, creationStamp, updateStamp } from '../../platform/workspace/stamps.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { updateTasksWhere } from '../tasks/read.ts';

export const MAX_FIELDS = 50;
export const MAX_OPTIONS = 100;

type Field = Schemas['Field'];

const COLUMNS = [
  'id',
  'workspace_id',
  'key',
  'name',
  'type',
  'options',
  'created_at',
  'updated_at',
  'version',
] as const;

const fieldsOf = (scope: Scope) => scope.rows('custom_fields').select(COLUMNS);

export const listFields = (scope: Scope, slice: Slice = { after: undefined, limit: MAX_FIELDS }) =>
  sliceOf(fieldsOf(scope), ['created_at', 'id'], slice);

export const findFields = (scope: Scope, ids: string[]) =>
  fieldsOf(scope).where('id', '=', anyOf(ids)).execute();

export const getField = async (scope: Scope, id: string): Promise<Field> =>
  found(await fieldsOf(scope).where('id', '=', id).executeTakeFirst(), 'field', id);

function checkedOptions(type: string, given: Schemas['FieldOptionsInput']): Field['options'] {
  if (type !== 'select' && given.length > 0)
    throw invalidAt(['body', 'options'], 'requires', 'needs the type select');
  const repeated = given.findIndex(({ key }, at) => given.findIndex((other) => other.key === key) < at);
  if (repeated >= 0)
    throw invalidAt(['body', 'options', String(repeated), 'key'], 'unique_items', 'is given more than once');
  return given.map(({ key, name, color = null }) => ({ key, name, color }));
}

/** pg would send a list as an array of PostgreSQL's. */
const asJson = (options: Field['options']) =>
  expressionBuilder<DB>().cast<Field['options']>(sql.val(JSON.stringify(options)), 'jsonb');

export async function insertField(write: Write, given: Schemas['FieldCreate']): Promise<Field> {
  write.rights.requireMember();
  const options = checkedOptions(given.type, given.options ?? []);
  await requireFreeId(write, given);
  const others = await write.scope.rows('custom_fields').select('key').execute();
  if (others.some(({ key }) => key === given.key))
    throw conflict('field_exists', `This workspace has a field with the key ${given.key}.`);
  if (others.length >= MAX_FIELDS)
    throw conflict('too_many_fields', `This workspace has ${MAX_FIELDS} fields: delete one first.`);
  return write.tx
    .insertInto('custom_fields')
    .values({ id: newId(), ...given, options: asJson(options), ...creationStamp(write) })
    .returning(COLUMNS)
    .executeTakeFirstOrThrow();
}

export async function updateField(
  write: Write,
  before: Field,
  changes: Schemas['FieldChanges'],
): Promise<Field> {
  const { name = before.name } = changes;
  const options = checkedOptions(before.type, changes.options ?? before.options);
  if (changesNothing(before, { name, options })) return before;
  const removed = before.options.flatMap(({ key }) => (options.some((kept) => kept.key === key) ? [] : key));
  if (removed.length > 0) await clearValues(write, before.key, removed);
  return write.tx
    .updateTable('custom_fields')
    .set({ name, options: asJson(options), ...updateStamp(write) })
    .where('workspace_id', '=', write.workspaceId)
    .where('id', '=', before.id)
    .returning(COLUMNS)
    .executeTakeFirstOrThrow();
}

export async function deleteField(write: Write, { id, key }: Field): Promise<void> {
  await clearValues(write, key);
  await write.tx
    .deleteFrom('custom_fields')
    .where('workspace_id', '=', write.workspaceId)
    .where('id', '=', id)
    .execute();
}

/** All of a field's values, or those that are one of these options. Otherwise a restore could bring one back. */
async function clearValues(write: Write, key: string, options?: string[]): Promise<void> {
  const holders = write.scope
    .unrestricted()
    .rows('task_values')
    .select('task_id')
    .where('key', '=', key)
    .$if(options !== undefined, (all) => all.where('label', '=', anyOf(options ?? [])));
  // The builder has no operators that remove from JSON, or that take a path.
  await updateTasksWhere(write, (eb) => eb('id', '=', anyOf(arrayOf(holders))), {
    fields: sql`fields - ${key}::text`,
  });
  const path = ['fields', key];
  const value = sql<string | null>`fields #>> ${path}::text[]`;
  await write.tx
    .updateTable('trashed_tasks')
    .set({ fields: sql`fields #- ${path}::text[]` })
    .where('workspace_id', '=', write.workspaceId)
    .where((eb) => (options ? eb(value, '=', anyOf(options)) : eb(value, 'is not', null)))
    .execute();
}
