import type { Expression } from 'kysely';
import { AppError, type InvalidValue, invalid, MAX_LISTED_ERRORS } from '../../lib/errors.ts';
import { fence, unionAll, unnest } from '../db/expressions.ts';
import { allViews } from './audience.ts';
import type { QueryScope } from './scope.ts';
import { scopedQuery } from './scoped-queries.ts';
import type { Write } from './write.ts';

/** A synced copy keeps objects of all kinds by id, and drops the id of a deletion. So no id may serve twice. */
const TABLES_WITH_IDS = [
  'tasks',
  'projects',
  'sections',
  'tags',
  'comments',
  'attachments',
  'custom_fields',
  'trashed_tasks',
  'trashed_comments',
  'deletions',
  // For good, or a new project would get a deleted one's members and history.
  'restricted_projects',
] as const;

/** Of these ids, those that the workspace holds or has held. */
export const selectTakenIds = (scope: QueryScope, ids: Expression<string[]>) =>
  scope.db
    .selectFrom(unnest('given', { id: ['uuid', ids] }))
    .crossJoinLateral((eb) => {
      const holders = TABLES_WITH_IDS.map((table) =>
        scope.rows(table).select('id').where('id', '=', eb.ref('given.id')).$call(fence),
      );
      const views = allViews(scope.db, scope.workspaceId).select('id').where('id', '=', eb.ref('given.id'));
      const members = scope.db
        .selectFrom('memberships')
        .select('user_id as id')
        .where('workspace_id', '=', scope.workspaceId)
        .where('user_id', '=', eb.ref('given.id'));
      return unionAll([...holders, views.$call(fence), members.$call(fence)]).as('taken');
    })
    .select('taken.id');

const findTaken = scopedQuery<{ ids: string[] }>()((scope, arg) => selectTakenIds(scope, arg('ids')));

/** For a plain write that creates one object. */
export async function requireFreeId(
  { scope }: Pick<Write, 'scope'>,
  { id }: { id?: string },
  loc = ['body', 'id'],
): Promise<void> {
  if (!id) return;
  const taken = await findTaken(scope.unrestricted(), { ids: [id] });
  checkNewIds([{ id }], new Set(taken.map(({ id }) => id)), () => loc);
}

/**
 * Refuses the ids that a client chose for new objects if this workspace already holds one. Other workspaces do not
 * count, so the answer tells nothing about them. `locate` says where the request has the id with an index.
 */
export function checkNewIds(
  objects: { id?: string }[],
  taken: ReadonlySet<string>,
  locate: (index: number) => string[] = () => ['body', 'id'],
): void {
  const ids = objects.flatMap(({ id }) => id ?? []);
  const errorsWhere = (isAtFault: (id: string) => boolean, type: string, msg: string): InvalidValue[] =>
    objects.flatMap(({ id }, index) => (id && isAtFault(id) ? [{ loc: locate(index), msg, type }] : []));

  if (new Set(ids).size < ids.length) {
    const isRepeated = (id: string) => ids.indexOf(id) !== ids.lastIndexOf(id);
    throw invalid(errorsWhere(isRepeated, 'unique_items', 'is given more than once'));
  }
  const first = ids.find((id) => taken.has(id));
  if (!first) return;
  const errors = errorsWhere((id) => taken.has(id), 'taken', 'is taken').slice(0, MAX_LISTED_ERRORS);
  throw new AppError('conflict', 'id_taken', `This workspace has, or had, an object with the id ${first}.`, {
    errors,
  });
}
