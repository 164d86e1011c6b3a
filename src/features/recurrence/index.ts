import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { recurrenceHandlers } from './handlers.ts';

export const recurrenceFeature = ({ db }: FeatureContext) =>
  ({ handlers: recurrenceHandlers(db) }) satisfies Feature;
