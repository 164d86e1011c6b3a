import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { cleanUpJobs } from '../../platform/jobs/clean-up.ts';
import { accountHandlers } from './handlers.ts';

export const accountsFeature = ({ db, config }: FeatureContext) =>
  ({
    handlers: accountHandlers(db, config),
    jobs: cleanUpJobs(db, ['credentials', 'replaced_tokens', 'mailed_tokens', 'password_attempts']),
  }) satisfies Feature;
