import { execFileSync } from 'node:child_process';
import { closeSync, constants, mkdtempSync, openSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { chownToFolderOwner, cleanEnv, hasCode, type Layout } from './data-dir.ts';

// A liveness pipe is a named pipe that processes keep open to show that they are alive. The kernel closes it however
// they exit, so unlike a pid file it stays accurate after a reboot, with zombies, and when a pid is reused.

/** Creates the pipe and returns its descriptor. `isHeldOpen` is true until every copy of the descriptor is closed. */
export function openLivenessPipe(path: string): number {
  rmSync(path, { force: true });
  execFileSync('mkfifo', ['-m', '600', path], { env: cleanEnv, stdio: 'pipe' });
  chownToFolderOwner(path);
  return openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
}

export function isHeldOpen(path: string): boolean {
  try {
    closeSync(openSync(path, constants.O_WRONLY | constants.O_NONBLOCK));
    return true;
  } catch (error) {
    if (hasCode(error, 'ENXIO', 'ENOENT')) return false;
    throw error;
  }
}

/**
 * Locks the data folder and returns the function that unlocks it, unless a live process holds the lock. Node has no
 * flock, so the lock is a folder that contains the owner's liveness pipe. A rename replaces that folder only when it
 * is empty, and pipes have unique names, so removing a dead owner's pipe can never remove a competing process's.
 */
export function tryLockDataDir({ lockFolder }: Layout): (() => void) | undefined {
  for (const name of entriesOf(lockFolder)) {
    if (isHeldOpen(join(lockFolder, name))) return undefined;
    rmSync(join(lockFolder, name), { force: true });
  }

  const tempFolder = mkdtempSync(`${lockFolder}-`);
  const name = basename(tempFolder);
  let pipe: number | undefined;
  const release = () => {
    if (pipe !== undefined) closeSync(pipe);
    rmSync(join(lockFolder, name), { force: true });
  };
  try {
    chownToFolderOwner(tempFolder);
    pipe = openLivenessPipe(join(tempFolder, name));
    renameSync(tempFolder, lockFolder);
    return release;
  } catch (error) {
    release();
    rmSync(tempFolder, { recursive: true, force: true });
    if (hasCode(error, 'ENOTEMPTY', 'EEXIST')) return undefined;
    throw error;
  }
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return [];
    throw error;
  }
}
