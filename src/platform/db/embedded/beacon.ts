// A beacon is a named pipe that processes keep open to show that they are alive. The kernel closes it
// however they end, so unlike a pid file it is not misled by a reboot, a zombie or a reused pid.
import { execFileSync } from 'node:child_process';
import { closeSync, constants, openSync, rmSync } from 'node:fs';
import { cleanEnv } from './account.ts';
import { giveToFolderOwner, hasCode } from './files.ts';

/** Returns a descriptor: the beacon is lit until every copy of it is closed. */
export function lightBeacon(path: string): number {
  rmSync(path, { force: true });
  execFileSync('mkfifo', ['-m', '600', path], { env: cleanEnv, stdio: 'pipe' });
  giveToFolderOwner(path);
  return openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
}

export function isLit(path: string): boolean {
  try {
    closeSync(openSync(path, constants.O_WRONLY | constants.O_NONBLOCK));
    return true;
  } catch (error) {
    if (hasCode(error, 'ENXIO', 'ENOENT')) return false;
    throw error;
  }
}
