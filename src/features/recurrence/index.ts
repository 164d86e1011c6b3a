import type { Feature } from '../../platform/feature.ts';
import { recurrenceHandlers } from './handlers.ts';

export const recurrenceFeature = { handlers: recurrenceHandlers } satisfies Feature;
