import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { mailSettings } from '../mail/settings.ts';
import { firingJob } from './fire.ts';
import { findFiredReminders, IS_REMINDER, measureOverdue } from './queries.ts';

export function remindersFeature({ db, config, afterWrite }: FeatureContext) {
  return {
    feedType: {
      name: 'reminder',
      number: 6,
      table: 'history',
      where: IS_REMINDER,
      isOptIn: true,
      find: findFiredReminders,
    },
    jobs: [firingJob(db, { mail: mailSettings(config), afterWrite })],
    backlogs: { reminders: () => measureOverdue(db) },
  } satisfies Feature;
}
