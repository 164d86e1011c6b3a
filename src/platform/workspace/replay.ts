// An answer that was stored under an `Idempotency-Key` may show what its caller has since lost sight of.
import { notFound } from '../../lib/errors.ts';
import type { Rights } from '../access/rights.ts';
import { anyOf, unionAll } from '../db/expressions.ts';
import type { Scope } from './scope.ts';
import { projectIn } from './sight.ts';

interface Shown {
  id?: string;
  task_id?: string;
  project_id?: string | null;
}

/** A write answers with one object, with a list, or with a list under `data`. */
function objectsIn(result: unknown): Shown[] {
  const objects: { data?: unknown } = Object(result);
  return [objects.data ?? objects].flat().map(Object);
}

/** Throws a 404 if the answer shows a project, or something in one, that is now hidden. */
export async function requireStillInSight(scope: Scope, rights: Rights, result: unknown): Promise<void> {
  if (scope.seesAll) return;
  const objects = objectsIn(result);
  const ids = objects.flatMap(({ id, task_id }) => task_id ?? id ?? []);
  const whole = scope.unrestricted().forLookups();
  const places = unionAll<{ id: string; project_id: string | null }>([
    whole.rows('tasks').select(['id', 'project_id']).where('id', '=', anyOf(ids)),
    whole.rows('projects').select(['id', 'id as project_id']).where('id', '=', anyOf(ids)),
    whole
      .rows('trashed_tasks')
      .select(({ ref }) => ['id', projectIn(ref('fields')).as('project_id')])
      .where('id', '=', anyOf(ids)),
    whole
      .rows('deletions')
      .select(['id', 'project_id'])
      .where('id', '=', anyOf(ids))
      .where('moved_to', 'is', null),
  ]);
  const present = await scope.db.selectFrom(places.as('places')).selectAll().execute();
  const hidden = [...objects, ...present].find(
    ({ project_id }) => project_id !== undefined && !rights.sees(project_id),
  );
  if (hidden) throw notFound('object', hidden.id ?? '');
}
