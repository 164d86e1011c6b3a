import { accountHandlers } from './accounts/handlers.ts';
import type { Config } from './config.ts';
import type { Database } from './db/database.ts';
import type { Handlers } from './http/handler.ts';
import { serviceHandlers } from './service/handlers.ts';
import { statisticsHandlers } from './statistics/handlers.ts';
import { taskHandlers } from './tasks/handlers.ts';

/** An operation of the contract that no feature handles is a compile error here. */
export const allHandlers = (db: Database, config: Config): Handlers => ({
  ...accountHandlers(db, config),
  ...taskHandlers(db),
  ...statisticsHandlers(db),
  ...serviceHandlers(db, config),
});
