// The comparisons on a task's watchers.
import { expressionBuilder } from 'kysely';
import type { DB } from '../../../../generated/tables.ts';
import { anyOf, fence, typed } from '../../../platform/db/expressions.ts';
import { Scope } from '../../../platform/workspace/scope.ts';
import { WATCHERS } from '../watchers.ts';
import { eb, type Term } from './query.ts';

const linksEb = expressionBuilder<DB, 'task_watchers'>();

export const hasWatchers = (): Term[] => [{ condition: eb.exists(WATCHERS) }];

export const isWatchedBy = (ids: string[]): Term => ({
  condition: eb.exists(WATCHERS.where('watcher.user_id', '=', anyOf(typed('uuid[]', ids)))),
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
