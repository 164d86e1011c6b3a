import { closeSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isLit, lightBeacon } from './beacon.ts';
import { giveToFolderOwner, hasCode, type Layout } from './files.ts';

export interface Claim {
  release(): void;
}

/**
 * Makes this process the data folder's only owner, unless it has a live one. Node has no flock, so the
 * lock is a folder holding the owner's beacon: a rename replaces it only when it is empty, and beacons
 * have unique names, so clearing away a dead one can never remove a rival's.
 */
export function tryClaim({ claim }: Layout): Claim | undefined {
  for (const name of entriesOf(claim)) {
    if (isLit(join(claim, name))) return undefined;
    rmSync(join(claim, name), { force: true });
  }

  const draft = mkdtempSync(`${claim}-`);
  const name = basename(draft);
  let beacon: number | undefined;
  const release = () => {
    if (beacon !== undefined) closeSync(beacon);
    rmSync(join(claim, name), { force: true });
  };
  try {
    giveToFolderOwner(draft);
    beacon = lightBeacon(join(draft, name));
    renameSync(draft, claim);
    return { release };
  } catch (error) {
    release();
    rmSync(draft, { recursive: true, force: true });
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
