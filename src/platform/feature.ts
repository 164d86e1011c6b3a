import type { FastifyBaseLogger } from 'fastify';
import type { AliasableExpression, Expression, SqlBool } from 'kysely';
import type { DB } from '../../generated/tables.ts';
import type { KeyedSemaphore } from '../lib/keyed-semaphore.ts';
import type { ResolveHost } from '../lib/networks.ts';
import type { Access } from './access/access.ts';
import type { Config } from './config.ts';
import type { Route } from './contract/route.ts';
import type { Schemas } from './contract/schemas.ts';
import type { Database } from './db/database.ts';
import type { ChangeSignals } from './events/signals.ts';
import type { EventStreams } from './events/streams.ts';
import type { Job } from './jobs/job.ts';
import type { Backlogs } from './observe/metrics.ts';
import type { Observer } from './observe/observer.ts';
import type { Scope } from './workspace/scope.ts';

/** What the app gives each feature. */
export interface FeatureContext {
  db: Database;
  config: Config;
  routes: Route[];
  observer: Observer;
  /** Lets one write to each workspace run at a time, so that the others wait without a connection. */
  workspaceWrites: KeyedSemaphore;
  streams: EventStreams;
  /** Wakes streams, in every process. */
  signals: ChangeSignals;
  /** For host names that users chose. */
  resolveHost: ResolveHost;
  log: FastifyBaseLogger;
  /** For a job that has written to a workspace. It calls each feature's `afterWrite`. */
  afterWrite(workspaceId: string): void;
  /** Logs a fault that no request will report. */
  onError(error: unknown): void;
}

/** What a feature gives the app. Each feature states this in its `index.ts`. */
export interface Feature {
  /** By operationId. features/index.ts checks that together they cover the contract. */
  handlers?: object;
  feedType?: FeedType;
  jobs?: Job[];
  backlogs?: Backlogs;
  /** Called when a write to a workspace has ended well. */
  afterWrite?(workspaceId: string): void;
  /** Called when a request may have changed who can do what. Without a caller, it may name the account that it was for. */
  afterAccessChange?(request: { access: Access | undefined; targetUserId: string | undefined }): void;
  /** Called when the last request has ended. */
  close?(): Promise<void>;
}

type Change = Schemas['Change'];
type FeedTypeName = Exclude<keyof Change, 'type' | 'id' | 'deleted'>;

/** The tables whose rows say which write last changed them. */
type RevisedTable = {
  [Table in keyof DB]: DB[Table] extends { workspace_id: string; id: string; revision: number }
    ? Table
    : never;
}[keyof DB];

/** A kind of object in the change feed. */
export type FeedType = {
  [Name in FeedTypeName]: {
    /** A change's `type`, and the field of the change that holds the object. */
    name: Name;
    /** Orders the changes of one write. Sync tokens hold it, so it must never change. Deletions have 4. */
    number: number;
    /** For what is no object that a copy would keep. Only a stream that asks for it gets it. */
    isOptIn?: true;
    /** Roughly the size of a row as JSON, if a row can be large. */
    bytes?: Expression<number>;
    find(scope: Scope, ids: string[]): Promise<NonNullable<Change[Name]>[]>;
  };
}[FeedTypeName] &
  FeedRows;

/** Each object's revision, from `since` on. */
export type Revisions = AliasableExpression<{ id: string; revision: number }>;

/** Where the feed finds which objects have changed. */
type FeedRows =
  | {
      table: RevisedTable;
      /** If only some of the table's rows belong in the feed. */
      where?: Expression<SqlBool>;
      /** If a reader goes by other revisions than the rows' own. */
      revisions?(scope: Scope, since: number): Revisions | undefined;
    }
  | { table?: undefined; revisions(scope: Scope, since: number): Revisions };
