import { expressionBuilder } from 'kysely';
import { NIL } from 'uuid';
import type { DB, History } from '../../../generated/tables.ts';
import { type Slice, withinPageBytes } from '../../lib/paging.ts';
import { anyOf, literal, sliceOf, withoutIndex } from '../../platform/db/expressions.ts';
import { jsonBytes } from '../../platform/db/json.ts';
import { daysAgo } from '../../platform/jobs/clean-up.ts';
import { personWithId } from '../../platform/workspace/people.ts';
import type { Scope } from '../../platform/workspace/scope.ts';
import { projectIn } from '../../platform/workspace/sight.ts';

/** Of a task that came from a hidden project, only that project's id may show, and not the values that it had there. */
function beforeInSight(scope: Scope) {
  const eb = expressionBuilder<DB, 'history'>();
  const [before, from] = [eb.ref('before'), projectIn(eb.ref('before'))];
  if (scope.seesAll) return before;
  const onlyProject = eb.fn<History['before']>('jsonb_build_object', [literal('project_id'), from]);
  const cameFromHidden = eb(
    eb.fn<string | null>('jsonb_extract_path', [before, literal('project_id')]),
    'is not',
    null,
  ).and(eb.not(scope.sees(from)));
  return eb.case().when(cameFromHidden).then(onlyProject).else(before).end();
}

export const entriesOf = (scope: Scope) =>
  scope
    .rows('history')
    .select([
      'id',
      'action',
      'task_id',
      'comment_id',
      'attachment_id',
      'member_id',
      'api_key_name',
      'created_at',
      'after',
    ])
    .select(({ ref }) => [beforeInSight(scope).as('before'), personWithId(ref('actor_id')).as('actor')]);

interface HistoryFilter {
  taskId?: string;
  keptDays: number;
  actor_id?: string;
  action?: string;
  project_id?: string;
}

function keptEntries(scope: Scope, { taskId, keptDays, actor_id, action, project_id }: HistoryFilter) {
  let kept = entriesOf(scope).where((eb) => withoutIndex(eb('created_at', '>', daysAgo(keptDays))));
  if (taskId) kept = kept.where('task_id', '=', taskId);
  if (actor_id) kept = kept.where('actor_id', '=', actor_id);
  if (action) kept = kept.where('action', '=', action);
  if (!project_id) return kept;
  return kept.where(({ eb, fn, ref }) => {
    // Release 1.1 recorded no project.
    const present = scope
      .forLookups()
      .rows('tasks')
      .select('tasks.project_id')
      .where('tasks.id', '=', ref('history.task_id'));
    // The nil id stands for no project here, and is no project's id.
    return eb(fn('nullif', [fn.coalesce('history.project_id', present), literal(NIL)]), '=', project_id);
  });
}

/**
 * The revisions of a slice's entries, and how many of those fit in a page. Each can hold a whole task twice, too much
 * to read and then drop.
 */
export async function surveyEntries(scope: Scope, filter: HistoryFilter, slice: Slice) {
  const sizes = keptEntries(scope, filter)
    .clearSelect()
    .select(['revision', jsonBytes('history', ['before', 'after']).as('bytes')]);
  const entries = await sliceOf(sizes, ['revision', 'id'], slice, 'desc');
  return {
    revisions: entries.map(({ revision }) => revision),
    fitting: withinPageBytes(entries, ({ bytes }) => bytes).length,
  };
}

/** The survey's revisions spare a second search for rare entries. */
export function listHistory(scope: Scope, filter: HistoryFilter, revisions: number[], slice: Slice) {
  const entries = keptEntries(scope, filter).select('revision').where('revision', '=', anyOf(revisions));
  return sliceOf(entries, ['revision', 'id'], slice, 'desc');
}
