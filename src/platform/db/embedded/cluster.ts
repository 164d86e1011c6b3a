import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { basename, join } from 'node:path';
import { OperatorError } from '../../../lib/operator-error.ts';
import { giveToFolderOwner, type Layout, readIfPresent } from './files.ts';
import { failureLine } from './log.ts';
import { MAJOR_VERSION } from './programs/programs.ts';
import { inheritedPath, type Site, spawnOptions } from './site.ts';
import { PORT, prepareSocketFolder } from './socket-folder.ts';

const INITDB_FLAGS = ['--username=postgres', '--auth=scram-sha-256', '--encoding=UTF8', '--locale=C'];

/** Creates the cluster at first use; later, checks that these programs can read it. */
export async function ensureCluster(site: Site): Promise<void> {
  if (!fs.existsSync(site.cluster)) return createCluster(site);

  const major = readIfPresent(join(site.cluster, 'PG_VERSION'))?.trim();
  if (!major)
    throw new OperatorError(`${site.cluster} is not a PostgreSQL data folder: it has no PG_VERSION.`);
  if (major !== MAJOR_VERSION) {
    throw new OperatorError(
      `${site.dataDir} holds PostgreSQL ${major} data, but this release runs PostgreSQL ${MAJOR_VERSION}: ` +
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

/** The cluster gets its name only when complete, so an interrupted first start is simply done again. */
async function createCluster(site: Site): Promise<void> {
  const draftPrefix = `${site.cluster}.partial-`;
  for (const name of fs.readdirSync(site.dataDir)) {
    if (name.startsWith(basename(draftPrefix))) discard(join(site.dataDir, name));
  }

  const password = randomBytes(24).toString('hex');
  fs.rmSync(site.password, { force: true });
  fs.writeFileSync(site.password, `${password}\n`, { mode: 0o600, flag: 'wx', flush: true });
  giveToFolderOwner(site.password);

  const draft = fs.mkdtempSync(draftPrefix);
  try {
    await initdb(site, draft, password);
  } catch (error) {
    discard(draft);
    throw error;
  }
  fs.renameSync(draft, site.cluster);
  // Were a power cut to undo the rename, the next start would discard the data as a draft.
  const parent = fs.openSync(site.dataDir, 'r');
  fs.fsyncSync(parent);
  fs.closeSync(parent);
}

async function initdb(site: Site, draft: string, password: string): Promise<void> {
  prepareSocketFolder(site.socketFolder, site.account, site.programs);
  // A copy that the account can read; the launch that follows empties the folder again.
  const passwordFile = join(site.socketFolder, 'password');
  fs.writeFileSync(passwordFile, password, { mode: 0o600, flag: 'wx' });
  if (site.account) {
    for (const path of [draft, passwordFile]) fs.lchownSync(path, site.account.uid, site.account.gid);
  }

  const folder = fs.openSync(draft, 'r');
  try {
    const args = ['-D', inheritedPath(draft), `--pwfile=${passwordFile}`, ...INITDB_FLAGS];
    const child = spawn(join(site.programs.folder, 'initdb'), args, {
      ...spawnOptions(site),
      stdio: ['ignore', 'ignore', 'pipe', folder],
    });
    let output = '';
    child.stderr?.on('data', (chunk) => {
      output += chunk;
    });
    await once(child, 'close');
    if (child.exitCode !== 0) {
      const reason = failureLine(output) ?? `initdb ended with ${child.signalCode ?? child.exitCode}`;
      throw new OperatorError(`Could not create the database in ${site.dataDir}: ${reason}`);
    }
  } finally {
    fs.closeSync(folder);
  }
}

function discard(draft: string): void {
  try {
    fs.rmSync(draft, { recursive: true, force: true });
  } catch {
    // The initdb of a killed process may still be writing to it.
  }
}
