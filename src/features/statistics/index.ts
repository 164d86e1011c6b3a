import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { statisticsHandlers } from './handlers.ts';

export const statisticsFeature = ({ db }: FeatureContext) =>
  ({ handlers: statisticsHandlers(db) }) satisfies Feature;
