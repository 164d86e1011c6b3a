import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { cleanUpJobs } from '../../platform/jobs/clean-up.ts';
import { accountHandlers } from './handlers.ts';
import { configuredProvider } from './oidc/provider.ts';

export function accountsFeature({ db, config, log }: FeatureContext) {
  const verifyIdToken = configuredProvider(config, (reason) =>
    log.warn({ reason }, 'identity provider unavailable'),
  );
  return {
    handlers: accountHandlers(db, config, verifyIdToken),
    jobs: cleanUpJobs(db, [
      'credentials',
      'replaced_tokens',
      'mailed_tokens',
      'used_id_tokens',
      'password_attempts',
    ]),
  } satisfies Feature;
}
