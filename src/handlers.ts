import { accountHandlers } from './accounts/handlers.ts';
import { commentHandlers } from './comments/handlers.ts';
import type { Config } from './config.ts';
import type { Database } from './db/database.ts';
import type { Handlers } from './http/handler.ts';
import { keyHandlers } from './keys/handlers.ts';
import { projectHandlers } from './projects/handlers.ts';
import { serviceHandlers } from './service/handlers.ts';
import { statisticsHandlers } from './statistics/handlers.ts';
import { syncHandlers } from './sync/handlers.ts';
import type { EventStreams } from './sync/streams.ts';
import { tagHandlers } from './tags/handlers.ts';
import { bulkHandlers } from './tasks/bulk-handlers.ts';
import { taskHandlers } from './tasks/handlers.ts';
import { transferHandlers } from './transfer/handlers.ts';
import { workspaceHandlers } from './workspaces/handlers.ts';

/** An operation of the contract that no feature handles is a compile error here. */
export const allHandlers = (db: Database, config: Config, streams: EventStreams): Handlers => ({
  ...accountHandlers(db, config),
  ...keyHandlers(db),
  ...workspaceHandlers(db),
  ...taskHandlers(db),
  ...bulkHandlers,
  ...tagHandlers(db),
  ...projectHandlers(db),
  ...commentHandlers(db),
  ...statisticsHandlers(db),
  ...transferHandlers(db, config),
  ...syncHandlers(db, streams),
  ...serviceHandlers(db, config),
});
