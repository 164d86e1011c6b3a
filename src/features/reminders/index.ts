import { expressionBuilder } from 'kysely';
import type { DB } from '../../../generated/tables.ts';
import type { Database } from '../../platform/db/database.ts';
import { anyOf, literal, NOW } from '../../platform/db/expressions.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { backlogOf } from '../../platform/observe/metrics.ts';
import { rowsOfAllWorkspaces, type Scope } from '../../platform/workspace/scope.ts';
import { entriesOf } from '../history/read.ts';
import { firingJob } from './fire.ts';

/** A constant, so that the partial indexes serve it. */
const IS_REMINDER = expressionBuilder<DB, 'history'>()('action', '=', literal('task.reminder'));

export function remindersFeature({ db, afterWrite }: FeatureContext) {
  return {
    feedType: {
      name: 'reminder',
      number: 6,
      table: 'history',
      where: IS_REMINDER,
      isOptIn: true,
      find: findFiredReminders,
    },
    jobs: [firingJob(db, afterWrite)],
    backlogs: { reminders: () => measureOverdue(db) },
  } satisfies Feature;
}

const findFiredReminders = (scope: Scope, ids: string[]) =>
  entriesOf(scope).where(IS_REMINDER).where('id', '=', anyOf(ids)).execute();

const measureOverdue = (db: Database) =>
  backlogOf(
    db,
    rowsOfAllWorkspaces(db, 'scheduled_reminders').select('fire_at as since').where('fire_at', '<=', NOW),
  );
