import { expressionBuilder, type RawBuilder, sql } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import { conflict, found } from '../../lib/errors.ts';
import { newId } from '../../lib/ids.ts';
import type { Slice } from '../../lib/paging.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { violates } from '../../platform/db/errors.ts';
import { anyOf, arrayOf, literal, sliceOf } from '../../platform/db/expressions.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import { countOfTag } from '../../platform/workspace/sight.ts';
import { changesNothing, creationStamp, updateStamp } from '../../platform/workspace/stamps.ts';
import { rowDeleter, type Write } from '../../platform/workspace/write.ts';
import { updateTasksWhere } from '../tasks/read.ts';
import { renameTagInViews } from '../views/tag-names.ts';

type Tag = Schemas['Tag'];

const COLUMNS = ['id', 'workspace_id', 'name', 'color', 'created_at', 'updated_at', 'version'] as const;

/** The table's own count includes hidden tasks. */
function taskCountIn({ seesAll, sight }: Scope) {
  const { ref } = expressionBuilder<DB, 'tags'>();
  return (seesAll ? ref('task_count') : countOfTag(sight, ref('tags.id'))).as('task_count');
}

const tagsOf = (scope: Scope) => scope.rows('tags').select([...COLUMNS, taskCountIn(scope)]);

/** For the feed, in which a guest gets no tags. A tag's own revision also rises when a hidden task gets or loses it. */
export const tagRevisions = (scope: Scope, since: number) =>
  scope.seesAll
    ? undefined
    : scope
        .rows('tag_counts')
        .select(({ fn }) => ['id', fn.max('revision').as('revision')])
        .where('revision', '>=', since)
        .where(literal(!scope.isConfined))
        .groupBy('id');

export const listTags = (scope: Scope, slice: Slice) => sliceOf(tagsOf(scope), ['name'], slice);

export const findTags = (scope: Scope, ids: string[]) => tagsOf(scope).where('id', '=', anyOf(ids)).execute();

export async function getTag(scope: Scope, id: string): Promise<Tag> {
  return found(await tagsOf(scope).where('id', '=', id).executeTakeFirst(), 'tag', id);
}

function refuseDuplicate(error: unknown): never {
  const duplicate = violates(error, 'tags_by_folded_name') || violates(error, 'tags_by_name');
  throw duplicate ? conflict('tag_exists', 'This workspace has a tag of that name.') : error;
}

export function insertTag(write: Write, fields: Schemas['TagCreate']): Promise<Tag> {
  write.rights.requireMember();
  return write.tx
    .insertInto('tags')
    .values({ ...fields, id: newId(), ...creationStamp(write) })
    .returning([...COLUMNS, 'task_count'])
    .executeTakeFirstOrThrow()
    .catch(refuseDuplicate);
}

export async function updateTag(write: Write, before: Tag, changes: Schemas['TagChanges']): Promise<Tag> {
  const { id } = before;
  if (changesNothing(before, changes)) return before;
  const tag = await write.tx
    .updateTable('tags')
    .set({ ...changes, ...updateStamp(write) })
    .where('workspace_id', '=', write.workspaceId)
    .where('id', '=', id)
    .returning(COLUMNS)
    .executeTakeFirstOrThrow()
    .catch(refuseDuplicate);
  if (tag.name !== before.name) {
    const renamed = sql`unnest(array_replace(tags, ${before.name}, ${tag.name}))`;
    await retagTasks(
      write,
      id,
      sql`array(select name from ${renamed} as name order by name collate "und-x-icu")`,
    );
    await renameTagInViews(write, id, before.name, tag.name);
  }
  return { ...tag, task_count: before.task_count };
}

const deleteRow = rowDeleter('tags');

export async function deleteTag(write: Write, { id, name }: Tag): Promise<void> {
  await retagTasks(write, id, sql`array_remove(tags, ${name})`);
  await deleteRow(write, id);
}

async function retagTasks(write: Write, tagId: string, tags: RawBuilder<string[]>): Promise<void> {
  const tagged = write.scope.unrestricted().rows('task_tags').select('task_id').where('tag_id', '=', tagId);
  // As an array, the ids are found first and then looked up in the index, however many the planner expects.
  await updateTasksWhere(write, (eb) => eb('id', '=', anyOf(arrayOf(tagged))), { tags });
}
