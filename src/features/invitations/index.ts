import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { cleanUpJobs } from '../../platform/jobs/clean-up.ts';
import { invitationHandlers } from './handlers.ts';

export const invitationsFeature = ({ db, config }: FeatureContext) =>
  ({ handlers: invitationHandlers(db, config), jobs: cleanUpJobs(db, ['invitations']) }) satisfies Feature;
