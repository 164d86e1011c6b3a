import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { workspaceHandlers } from './handlers.ts';

export const workspacesFeature = ({ db, read }: FeatureContext) =>
  ({ handlers: workspaceHandlers(db, read) }) satisfies Feature;
