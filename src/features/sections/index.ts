import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { sectionHandlers } from './handlers.ts';
import { findSections } from './queries.ts';

export const sectionsFeature = ({ db, read }: FeatureContext) =>
  ({
    handlers: sectionHandlers(db, read),
    feedType: { name: 'section', number: 5, table: 'sections', find: findSections },
  }) satisfies Feature;
