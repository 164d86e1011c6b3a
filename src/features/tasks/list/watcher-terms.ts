// The comparisons on a task's watchers.
import { expressionBuilder } from 'kysely';
import { NIL } from 'uuid';
import type { DB } from '../../../../generated/tables.ts';
import { anyOf, fence, typed } from '../../../platform/db/expressions.ts';
import { Scope } from '../../../platform/workspace/scope.ts';
import { typedSight } from '../../../platform/workspace/scoped-queries.ts';
import { isShownWatcher, WATCHERS } from '../watchers.ts';
import { eb, type QueryWithStats, type Term } from './query.ts';

const linksEb = expressionBuilder<DB, 'task_watchers'>();

const watchersShownIn = ({ stats, userId }: QueryWithStats) =>
  WATCHERS.where(({ ref }) =>
    isShownWatcher(
      { ...typedSight(stats), workspaceId: eb.ref('tasks.workspace_id') },
      typed('uuid', userId ?? NIL),
      ref('watcher.user_id'),
    ),
  );

export const hasWatchers = (query: QueryWithStats): Term[] => [
  { condition: eb.exists(watchersShownIn(query)) },
];

export const isWatchedBy = (ids: string[], query: QueryWithStats): Term => ({
  condition: eb.exists(watchersShownIn(query).where('watcher.user_id', '=', anyOf(typed('uuid[]', ids)))),
  isRefinement: true,
});

export function hasSubscriber(ids: string[]): Term {
  const ofLink = linksEb('user_id', '=', anyOf(typed('uuid[]', ids))).and(linksEb.ref('is_watching'));
  const links = Scope.template({ workspaceId: eb.ref('tasks.workspace_id') })
    .rows('task_watchers')
    .select('task_id')
    .where('task_id', '=', eb.ref('tasks.id'))
    .where(ofLink)
    .$call(fence);
  return {
    condition: eb.exists(links),
    indexKey: 'watchers',
    link: { table: 'task_watchers', condition: ofLink },
  };
}
