import { mkdirSync, statSync } from 'node:fs';
import { connect } from 'node:net';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { OperatorError } from '../../lib/errors.ts';
import { connectionUrl, ensureCluster } from './cluster.ts';
import { discardFolder, hasCode, type Layout, layoutOf, readPidFile, serverAccount } from './data-dir.ts';
import { findPrograms } from './find-programs.ts';
import { tryLockDataDir } from './lock.ts';
import { POLL_MS } from './postmaster.ts';
import type { Programs } from './programs.ts';
import { chooseSocketFolder, socketPath } from './socket-folder.ts';
import { supervise } from './supervisor.ts';

export interface EmbeddedServer {
  /** For pg's `connectionString`: the superuser, on the database "postgres". */
  url: string;
  /** Undefined if another process runs the server. */
  programs?: Programs;
  stop(): Promise<void>;
}

export interface EmbeddedOptions {
  whenInUse: 'refuse' | 'attach';
  /** Refuses a place that has no data, and leaves it as it is. */
  needsData?: boolean;
  /** Shows the progress of installing PostgreSQL. By default it goes to standard error. */
  report?: (line: string) => void;
  /** Cancels the installation. */
  signal?: AbortSignal;
  /** Called when the server has ended, or failed to come back, and is about to be started again. */
  onRestart?: (reason: string) => void;
}

// How long to wait for the current owner. A killed one takes a moment to exit, and a new one may be in crash recovery.
const TIMEOUT_MS = { refuse: 500, attach: 60_000 };

/**
 * Starts the server in dataDir, initialising it at first use. If another live process runs it, 'refuse'
 * throws an OperatorError, and 'attach' returns that server's url with a stop() that does nothing.
 */
export async function startEmbedded(dataDir: string, options: EmbeddedOptions): Promise<EmbeddedServer> {
  const layout = layoutOf(resolve(dataDir));
  try {
    if (options.needsData && !statSync(layout.cluster, { throwIfNoEntry: false }))
      throw new OperatorError(
        `${layout.dataDir} holds no Taskwright data: check DATA_DIR, or set DATABASE_URL.`,
      );
    mkdirSync(layout.dataDir, { recursive: true, mode: 0o700 });
    return await startOrAttach(layout, options);
  } catch (error) {
    if (error instanceof Error && hasCode(error, 'EACCES', 'EPERM', 'EROFS', 'ENOSPC', 'ENOTDIR', 'EEXIST')) {
      throw new OperatorError(`Cannot run PostgreSQL in ${layout.dataDir}: ${error.message}`, {
        cause: error,
      });
    }
    throw error;
  }
}

async function startOrAttach(layout: Layout, options: EmbeddedOptions): Promise<EmbeddedServer> {
  const { whenInUse } = options;
  const deadline = performance.now() + TIMEOUT_MS[whenInUse];
  do {
    const unlock = tryLockDataDir(layout);
    if (unlock) return startServer(layout, unlock, options);
    if (whenInUse === 'attach') {
      const { ready, socketFolder } = readPidFile(layout);
      if (ready && (await acceptsConnections(socketFolder))) {
        return { url: connectionUrl(layout, socketFolder), stop: async () => {} };
      }
    }
    await sleep(POLL_MS);
  } while (performance.now() < deadline);

  throw new OperatorError(
    whenInUse === 'refuse'
      ? `${layout.dataDir} is in use by another Taskwright process: stop it, or choose another data folder.`
      : `${layout.dataDir} is in use by another Taskwright process, whose database cannot be reached from here.`,
  );
}

async function startServer(
  layout: Layout,
  unlock: () => void,
  { report = console.error, signal, onRestart }: EmbeddedOptions,
): Promise<EmbeddedServer> {
  let socketFolder: string | undefined;
  const release = () => {
    if (socketFolder) discardFolder(socketFolder);
    unlock();
  };
  try {
    const account = serverAccount(layout);
    socketFolder = chooseSocketFolder(layout.dataDir, account);
    const programs = await findPrograms(account, { report, signal });
    const context = { ...layout, account, socketFolder, programs };
    await ensureCluster(context);
    const url = connectionUrl(layout, socketFolder);
    const stopServer = await supervise(context, onRestart);
    let stopping: Promise<void> | undefined;
    return { url, programs, stop: () => (stopping ??= stopServer().finally(release)) };
  } catch (error) {
    release();
    throw error;
  }
}

function acceptsConnections(socketFolder: string): Promise<boolean> {
  return new Promise((done) => {
    const socket = connect(socketPath(socketFolder), () => {
      socket.destroy();
      done(true);
    }).on('error', () => done(false));
  });
}
