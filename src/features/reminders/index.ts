import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { mailSettings } from '../mail/settings.ts';
import { fireDueReminders } from './fire.ts';
import { findFiredReminders, IS_REMINDER, measureOverdue } from './queries.ts';

export function remindersFeature({ db, config, afterWrite }: FeatureContext) {
  const options = { mail: mailSettings(config), afterWrite };
  return {
    feedType: {
      name: 'reminder',
      number: 6,
      table: 'history',
      where: IS_REMINDER,
      isOptIn: true,
      find: findFiredReminders,
    },
    jobs: [{ name: 'firing reminders', everySeconds: 1, run: () => fireDueReminders(db, options) }],
    backlogs: { reminders: () => measureOverdue(db) },
  } satisfies Feature;
}
