import { jsonBytes } from '../../platform/db/json.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { commentHandlers } from './handlers.ts';
import { findComments } from './queries.ts';

export const commentsFeature = ({ db, read }: FeatureContext) =>
  ({
    handlers: commentHandlers(db, read),
    feedType: {
      name: 'comment',
      number: 3,
      table: 'comments',
      bytes: jsonBytes('comments', ['body']),
      find: findComments,
    },
  }) satisfies Feature;
