import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { workspaceHandlers } from './handlers.ts';

export const workspacesFeature = ({ db }: FeatureContext) =>
  ({ handlers: workspaceHandlers(db) }) satisfies Feature;
