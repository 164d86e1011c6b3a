import { deleteExpired } from '../../platform/db/delete-expired.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { CLEAN_UP_SECONDS } from '../../platform/jobs/job.ts';
import { accountHandlers } from './handlers.ts';

export const accountsFeature = ({ db, config }: FeatureContext) =>
  ({
    handlers: accountHandlers(db, config),
    jobs: [
      {
        name: 'clean-up of credentials',
        everySeconds: CLEAN_UP_SECONDS,
        run: () => deleteExpired(db, 'credentials', 'expires_at'),
      },
      {
        name: 'clean-up of password attempts',
        everySeconds: CLEAN_UP_SECONDS,
        run: () => deleteExpired(db, 'password_attempts', 'expires_at'),
      },
    ],
  }) satisfies Feature;
