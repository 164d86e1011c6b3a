import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { keyHandlers } from './handlers.ts';

export const keysFeature = ({ db }: FeatureContext) => ({ handlers: keyHandlers(db) }) satisfies Feature;
