import type { Database } from '../db/database.ts';
import type { HandlersFor } from '../http/handler.ts';
import { found } from '../http/problem.ts';
import { taskStats } from './queries.ts';

export const statisticsHandlers = (db: Database) =>
  ({
    async getTaskStats({ query, access }) {
      return found(await taskStats(db, access.workspaceId, query.tz), 'workspace', access.workspaceId);
    },
  }) satisfies HandlersFor<'Statistics'>;
