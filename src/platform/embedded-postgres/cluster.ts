// Creates the cluster, which is PostgreSQL's own folder within the data folder.

import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { basename, join } from 'node:path';
import { OperatorError } from '../../lib/errors.ts';
import {
  type Account,
  chownToFolderOwner,
  cleanEnv,
  discardFolder,
  failureLine,
  type Layout,
  readIfPresent,
  spawnIds,
} from './data-dir.ts';
import { MAJOR_VERSION, type Programs } from './programs.ts';
import { PORT, prepareSocketFolder } from './socket-folder.ts';

/** The paths, OS user and binaries of one embedded server. */
export interface ServerContext extends Layout {
  account: Account;
  programs: Programs;
  socketFolder: string;
}

export const spawnOptions = ({ account, socketFolder }: ServerContext) => ({
  ...spawnIds(account),
  cwd: '/',
  env: { ...cleanEnv, LD_LIBRARY_PATH: `${socketFolder}:${socketFolder}/lib` },
});

/**
 * The path by which a child reaches a folder that it inherits as descriptor 3. On Linux this avoids parent folders
 * that the server's user cannot enter, and PostgreSQL's limit on path length.
 */
export const inheritedPath = (folder: string) =>
  fs.existsSync('/proc/self/fd') ? '/proc/self/fd/3' : folder;

const INITDB_FLAGS = ['--username=postgres', '--auth=scram-sha-256', '--encoding=UTF8', '--locale=C'];

/** Creates the cluster at first use; later, checks that these programs can read it. */
export async function ensureCluster(context: ServerContext): Promise<void> {
  if (!fs.existsSync(context.cluster)) return createCluster(context);

  const major = readIfPresent(join(context.cluster, 'PG_VERSION'))?.trim();
  if (!major)
    throw new OperatorError(`${context.cluster} is not a PostgreSQL data folder: it has no PG_VERSION.`);
  if (major !== MAJOR_VERSION) {
    throw new OperatorError(
      `${context.dataDir} holds PostgreSQL ${major} data, but this release runs PostgreSQL ${MAJOR_VERSION}: ` +
        'run `taskwright backup` with the release that wrote it, then `taskwright restore` into a new data folder.',
    );
  }
}

export function connectionUrl(layout: Layout, socketFolder: string): string {
  const password = readIfPresent(layout.password)?.trim();
  if (!password)
    throw new OperatorError(`The database's password file is missing: put back ${layout.password}.`);
  // The port and sslmode are spelt out so that pg does not take them from PGPORT and PGSSLMODE.
  const query = `host=${encodeURIComponent(socketFolder)}&sslmode=disable`;
  return `postgresql://postgres:${encodeURIComponent(password)}@localhost:${PORT}/postgres?${query}`;
}

/** Builds the cluster in a temporary folder and renames it, so an interrupted first start can simply run again. */
async function createCluster(context: ServerContext): Promise<void> {
  const partialPrefix = `${context.cluster}.partial-`;
  for (const name of fs.readdirSync(context.dataDir)) {
    if (name.startsWith(basename(partialPrefix))) discardFolder(join(context.dataDir, name));
  }

  const password = randomBytes(24).toString('hex');
  fs.rmSync(context.password, { force: true });
  fs.writeFileSync(context.password, `${password}\n`, { mode: 0o600, flag: 'wx', flush: true });
  chownToFolderOwner(context.password);

  const partialFolder = fs.mkdtempSync(partialPrefix);
  try {
    await initdb(context, partialFolder, password);
  } catch (error) {
    discardFolder(partialFolder);
    throw error;
  }
  fs.renameSync(partialFolder, context.cluster);
  // Make the rename durable. If a power cut undid it, the next start would delete the data as a partial cluster.
  const parent = fs.openSync(context.dataDir, 'r');
  fs.fsyncSync(parent);
  fs.closeSync(parent);
}

async function initdb(context: ServerContext, partialFolder: string, password: string): Promise<void> {
  prepareSocketFolder(context.socketFolder, context.account, context.programs);
  // A copy that the server's user can read. It is deleted when the launch empties this folder.
  const passwordFile = join(context.socketFolder, 'password');
  fs.writeFileSync(passwordFile, password, { mode: 0o600, flag: 'wx' });
  if (context.account) {
    for (const path of [partialFolder, passwordFile])
      fs.lchownSync(path, context.account.uid, context.account.gid);
  }

  const folder = fs.openSync(partialFolder, 'r');
  try {
    const args = ['-D', inheritedPath(partialFolder), `--pwfile=${passwordFile}`, ...INITDB_FLAGS];
    const child = spawn(join(context.programs.folder, 'initdb'), args, {
      ...spawnOptions(context),
      stdio: ['ignore', 'ignore', 'pipe', folder],
    });
    let output = '';
    child.stderr?.on('data', (chunk) => {
      output += chunk;
    });
    await once(child, 'close');
    if (child.exitCode !== 0) {
      const reason = failureLine(output) ?? `initdb ended with ${child.signalCode ?? child.exitCode}`;
      throw new OperatorError(`Could not create the database in ${context.dataDir}: ${reason}`);
    }
  } finally {
    fs.closeSync(folder);
  }
}
