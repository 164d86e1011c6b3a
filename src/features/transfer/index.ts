import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { transferHandlers } from './handlers.ts';

export const transferFeature = ({ db, config }: FeatureContext) =>
  ({ handlers: transferHandlers(db, config) }) satisfies Feature;
