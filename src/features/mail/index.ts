import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { cleanUpJobs } from '../../platform/jobs/clean-up.ts';
import { deliveryJob } from './delivery.ts';
import { measureQueue } from './queue.ts';
import { mailSettings } from './settings.ts';

export function mailFeature({ db, config, log }: FeatureContext) {
  const settings = mailSettings(config);
  return {
    jobs: [
      ...cleanUpJobs(db, ['mails', 'mail_counts']),
      ...(settings ? [deliveryJob(db, settings, log)] : []),
    ],
    backlogs: { mail: () => measureQueue(db) },
  } satisfies Feature;
}
