// The data folder: its files, its log, and the OS user who owns it and runs the server.

import { execFileSync, spawnSync } from 'node:child_process';
import fs, { lchownSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { OperatorError } from '../../lib/errors.ts';

/** Everything that the embedded server keeps in the data folder. */
export const layoutOf = (dataDir: string) => ({
  dataDir,
  cluster: join(dataDir, 'postgres'),
  password: join(dataDir, 'postgres.password'),
  log: join(dataDir, 'postgres.log'),
  lockFolder: join(dataDir, 'postgres.owner'),
  serverPipe: join(dataDir, 'postgres.running'),
});

export type Layout = ReturnType<typeof layoutOf>;

export const isRoot = () => process.getuid?.() === 0;

export const hasCode = (error: unknown, ...codes: string[]) =>
  error instanceof Error && 'code' in error && codes.includes(String(error.code));

export function readIfPresent(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    throw error;
  }
}

export function discardFolder(folder: string): void {
  try {
    fs.rmSync(folder, { recursive: true, force: true });
  } catch {
    // A stray folder is no reason to fail a start or a stop. The initdb of a killed process may still be writing to it.
  }
}

/** A command run with sudo must not leave files behind that the folder's usual user cannot open. */
export function chownToFolderOwner(path: string): void {
  if (!isRoot()) return;
  const { uid, gid } = statSync(dirname(path));
  lchownSync(path, uid, gid);
}

export const pidFileOf = ({ cluster }: Layout) => join(cluster, 'postmaster.pid');

/** Reads postmaster.pid, which may be left over from a killed server, or only partly written. */
export function readPidFile(layout: Layout) {
  const lines = readIfPresent(pidFileOf(layout))?.split('\n') ?? [];
  return { pid: Number(lines[0]), socketFolder: lines[4] ?? '', ready: lines[7]?.trim() === 'ready' };
}

const MAX_BYTES = 1024 * 1024;
const { O_APPEND, O_CREAT, O_NOFOLLOW, O_WRONLY } = fs.constants;

export function openLog(path: string): number {
  const log = fs.openSync(path, O_WRONLY | O_CREAT | O_APPEND | O_NOFOLLOW, 0o600);
  chownToFolderOwner(path);
  return log;
}

/** Drops the older part of a long log. It is done in place because the server has the file open. */
export function trimLog(path: string): void {
  try {
    if (fs.statSync(path).size <= MAX_BYTES) return;
    const recent = fs.readFileSync(path).subarray(-MAX_BYTES / 2);
    const log = openLog(path);
    try {
      fs.ftruncateSync(log);
      fs.writeSync(log, recent.subarray(recent.indexOf('\n') + 1));
    } finally {
      fs.closeSync(log);
    }
  } catch {
    // A missing log or a full disk must not end the process from a timer.
  }
}

/** The last line that gives a cause (the very last is often just "shut down"), or else the last line. */
export function failureLine(output: string): string | undefined {
  const lines = output.split('\n').filter((line) => line.trim());
  return lines.findLast((line) => /\b(FATAL|PANIC|error):/.test(line)) ?? lines.at(-1);
}

/** The OS user that the server runs as. Undefined means the current user. */
export type Account = { uid: number; gid: number } | undefined;

/** The whole environment of a child process, so that the caller's PG* and locale variables have no effect. */
export const cleanEnv = { PATH: `/usr/bin:/bin:${process.env.PATH ?? '/usr/local/bin'}`, LC_ALL: 'C' };

/** PostgreSQL refuses to run as root, so under root it runs as the data's owner, or else as `nobody`. */
export function serverAccount({ dataDir, cluster }: Layout): Account {
  const existing = statSync(cluster, { throwIfNoEntry: false });
  if (!isRoot()) {
    if (existing && existing.uid !== process.getuid?.()) {
      throw new OperatorError(`${cluster} belongs to user ${existing.uid}: run as that user, or as root.`);
    }
    return undefined;
  }
  if (existing && existing.uid !== 0) return { uid: existing.uid, gid: existing.gid };

  const { uid, gid } = statSync(dataDir);
  const account = uid === 0 ? nobody() : { uid, gid };
  // A cluster that root owns was copied here by root.
  if (existing) execFileSync('chown', ['-RH', `${account.uid}:${account.gid}`, cluster], { env: cleanEnv });
  return account;
}

/** For spawn, which takes only signed ids, while `nobody` on macOS is 2^32 - 2. */
export const spawnIds = (account: Account) => account && { uid: account.uid | 0, gid: account.gid | 0 };

export function canAccess(account: Account, path: string): boolean {
  if (!account) return true;
  return (
    spawnSync('/bin/sh', ['-c', 'test -x "$0"', path], { ...spawnIds(account), cwd: '/', env: {} }).status ===
    0
  );
}

function nobody() {
  const id = (flag: string) => {
    const { status, stdout } = spawnSync('id', [flag, 'nobody'], { env: cleanEnv, encoding: 'utf8' });
    if (status !== 0) {
      throw new OperatorError(
        'PostgreSQL cannot run as root and there is no user "nobody": use another user.',
      );
    }
    return Number(stdout);
  };
  return { uid: id('-u'), gid: id('-g') };
}
