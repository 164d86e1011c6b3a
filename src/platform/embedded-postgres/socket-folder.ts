// The socket lives outside the data folder because its path may be only about 100 bytes long.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { OperatorError } from '../../lib/errors.ts';
import { type Account, canAccess, discardFolder } from './data-dir.ts';
import type { Programs } from './programs.ts';

export const PORT = 5432;
const PREFIX = 'taskwright-pg-';
const MAX_PARENT_BYTES = 36;

export const socketPath = (folder: string) => join(folder, `.s.PGSQL.${PORT}`);

export const isSocketFolder = (folder: string) => basename(folder).startsWith(PREFIX);

/** The inode makes the name differ for each data folder, even for a copy. */
function prefixFor(dataDir: string): string {
  const { dev, ino } = fs.statSync(dataDir, { bigint: true });
  return `${PREFIX}${dev.toString(36)}-${ino.toString(36)}-`;
}

export function chooseSocketFolder(dataDir: string, account: Account): string {
  // systemd's RuntimeDirectory comes first: commands outside the service cannot see its private /tmp.
  const parent = [process.env.RUNTIME_DIRECTORY, '/tmp', tmpdir()].find(
    (path) =>
      path && Buffer.byteLength(path) <= MAX_PARENT_BYTES && isWritable(path) && canAccess(account, path),
  );
  if (!parent) {
    throw new OperatorError(
      'PostgreSQL has nowhere to put its socket: set TMPDIR to a short, writable path.',
    );
  }
  return join(parent, prefixFor(dataDir) + randomBytes(6).toString('hex'));
}

/** Runs before each launch, since a cleaner of temporary files may have removed the folder. */
export function prepareSocketFolder(folder: string, account: Account, programs: Programs): void {
  if (isFolderOwnedBy(account, folder)) {
    for (const name of fs.readdirSync(folder)) fs.rmSync(join(folder, name), { force: true });
  } else {
    fs.mkdirSync(folder, { mode: 0o700 });
  }
  // The folder is also on LD_LIBRARY_PATH, so that library links need not be created in node_modules.
  for (const { name, file } of programs.libraryLinks) fs.symlinkSync(file, join(folder, name));
  if (account) fs.lchownSync(folder, account.uid, account.gid);
}

/** Removes socket folders left behind by killed processes that used this data folder. */
export function removeEarlierSocketFolders(dataDir: string, current: string, account: Account): void {
  const prefix = prefixFor(dataDir);
  for (const name of fs.readdirSync(dirname(current))) {
    const folder = join(dirname(current), name);
    if (name.startsWith(prefix) && folder !== current && isFolderOwnedBy(account, folder))
      discardFolder(folder);
  }
}

function isFolderOwnedBy(account: Account, path: string): boolean {
  const found = fs.lstatSync(path, { throwIfNoEntry: false });
  return Boolean(found?.isDirectory() && found.uid === (account?.uid ?? process.getuid?.()));
}

function isWritable(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.R_OK | fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
