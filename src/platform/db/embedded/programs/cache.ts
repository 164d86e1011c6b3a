import { execFileSync } from 'node:child_process';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { type Account, canReach, cleanEnv } from '../account.ts';
import { isRoot } from '../files.ts';

/** Where programs are kept between runs. Root's home is closed to the account that runs the server. */
export function cacheFolder(account: Account): string {
  const { XDG_CACHE_HOME: given = '' } = process.env;
  if (isAbsolute(given) && canReach(account, given)) return join(given, 'taskwright');
  return isRoot() ? '/var/cache/taskwright' : join(homedir(), '.cache/taskwright');
}

/** Through a shell for its umask: the caller's own could close the new folders to the account. */
export function createCacheFolder(folder: string): void {
  execFileSync('/bin/sh', ['-c', 'umask 022 && mkdir -p "$0"', folder], { env: cleanEnv, stdio: 'pipe' });
}

export function openToAll(folder: string): void {
  execFileSync('chmod', ['-R', 'a+rX,go-w', folder], { env: cleanEnv, stdio: 'pipe' });
}
