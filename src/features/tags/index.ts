import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { tagHandlers } from './handlers.ts';
import { findTags } from './queries.ts';

export const tagsFeature = ({ db }: FeatureContext) =>
  ({
    handlers: tagHandlers(db),
    feedType: { name: 'tag', number: 1, table: 'tags', find: findTags },
  }) satisfies Feature;
