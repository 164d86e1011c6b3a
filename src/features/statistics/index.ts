import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { statisticsHandlers } from './handlers.ts';

export const statisticsFeature = ({ read }: FeatureContext) =>
  ({ handlers: statisticsHandlers(read) }) satisfies Feature;
