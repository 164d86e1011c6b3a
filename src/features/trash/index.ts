import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { CLEAN_UP_SECONDS } from '../../platform/jobs/job.ts';
import { trashHandlers } from './handlers.ts';
import { eraseExpired } from './queries.ts';

export const trashFeature = ({ db, read, config: { TRASH_DAYS } }: FeatureContext) =>
  ({
    handlers: trashHandlers(read, TRASH_DAYS),
    jobs: [
      {
        name: 'clean-up of the trash',
        everySeconds: CLEAN_UP_SECONDS,
        run: () => eraseExpired(db, TRASH_DAYS),
      },
    ],
  }) satisfies Feature;
