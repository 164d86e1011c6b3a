import { existsSync } from 'node:fs';
import { type Account, cleanEnv, spawnIds } from './account.ts';
import type { Layout } from './files.ts';
import type { Programs } from './programs/programs.ts';

/** Where, as whom and with which programs one server runs. */
export interface Site extends Layout {
  account: Account;
  programs: Programs;
  socketFolder: string;
}

export const spawnOptions = ({ account, socketFolder }: Site) => ({
  ...spawnIds(account),
  cwd: '/',
  env: { ...cleanEnv, LD_LIBRARY_PATH: `${socketFolder}:${socketFolder}/lib` },
});

/**
 * The name of a folder for a child that inherits it, open, as descriptor 3. On Linux this gets past
 * parents that the account cannot enter, and past PostgreSQL's limit on the length of a path.
 */
export const inheritedPath = (folder: string) => (existsSync('/proc/self/fd') ? '/proc/self/fd/3' : folder);
