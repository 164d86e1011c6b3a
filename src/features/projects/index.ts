import { jsonBytes } from '../../platform/db/json.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { projectHandlers } from './handlers.ts';
import { findProjects } from './queries.ts';

export const projectsFeature = ({ db, read }: FeatureContext) =>
  ({
    handlers: projectHandlers(db, read),
    feedType: {
      name: 'project',
      number: 0,
      table: 'projects',
      bytes: jsonBytes('projects', ['description']),
      find: findProjects,
    },
  }) satisfies Feature;
