import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { tagHandlers } from './handlers.ts';
import { findTags } from './queries.ts';

export const tagsFeature = ({ db, read }: FeatureContext) =>
  ({
    handlers: tagHandlers(db, read),
    feedType: { name: 'tag', number: 1, table: 'tags', find: findTags },
  }) satisfies Feature;
