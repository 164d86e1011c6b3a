import type { Config } from '../platform/config.ts';
import type { Route } from '../platform/contract/route.ts';
import type { Database } from '../platform/db/database.ts';
import type { Handlers } from '../platform/http/handler.ts';
import type { Observer } from '../platform/observe/observer.ts';
import { accountHandlers } from './accounts/handlers.ts';
import { adminHandlers } from './admin/handlers.ts';
import { commentHandlers } from './comments/handlers.ts';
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

interface Needs {
  db: Database;
  config: Config;
  routes: Route[];
  streams: EventStreams;
  observer: Observer;
}

/** An operation of the contract that no feature handles is a compile error here. */
export const allHandlers = ({ db, config, routes, streams, observer }: Needs): Handlers => ({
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
  ...adminHandlers(db, observer, routes),
  ...serviceHandlers(db, config),
});
