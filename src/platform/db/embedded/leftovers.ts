import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { OperatorError } from '../../../lib/operator-error.ts';
import { isLit } from './beacon.ts';
import { type Layout, readIfPresent } from './files.ts';
import { pidFileOf, readPidFile } from './pid-file.ts';
import type { Site } from './site.ts';
import { isSocketFolder, removeEarlierSocketFolders } from './socket-folder.ts';

export const POLL_MS = 10;

/** Polls until the condition holds or the time is up, and tells which. */
export async function waitFor(condition: () => boolean, limitMs: number): Promise<boolean> {
  const deadline = performance.now() + limitMs;
  while (!condition()) {
    if (performance.now() > deadline) return false;
    await sleep(POLL_MS);
  }
  return true;
}

/** Waits out an earlier server, and removes what would make PostgreSQL think that it still runs. */
export async function clearLeftovers(site: Site, cancelled: () => boolean): Promise<void> {
  const done = () => cancelled() || !isLit(site.serverBeacon);
  // A busy backend does not notice that its postmaster has died. Ending it loses nothing committed.
  if (!(await waitFor(done, 3000))) signalServer(site, 'SIGQUIT');
  if (!(await waitFor(done, 5000))) signalServer(site, 'SIGKILL');
  if (!(await waitFor(done, 60_000))) {
    throw new OperatorError(`An earlier PostgreSQL is still using ${site.dataDir}: end it, then try again.`);
  }
  if (cancelled()) return;

  const { socketFolder } = readPidFile(site);
  // A server that someone started by hand has no beacon: its pid file is left for PostgreSQL to judge.
  if (isSocketFolder(socketFolder) || (!socketFolder && !startedByHand(site))) {
    rmSync(pidFileOf(site), { force: true });
  }
  removeEarlierSocketFolders(site.dataDir, site.socketFolder, site.account);
}

/** Without a socket folder, the pid file is of a server killed early on, or of a single-user or TCP-only one. */
function startedByHand(layout: Layout): boolean {
  const [pid = '', , , , , address] = readIfPresent(pidFileOf(layout))?.split('\n') ?? [];
  return pid.startsWith('-') || Boolean(address);
}

/** Signals exactly the processes that inherited this server's beacon. Only Linux can list them. */
export function signalServer({ serverBeacon }: Layout, signal: NodeJS.Signals): void {
  const beacon = statSync(serverBeacon, { throwIfNoEntry: false });
  if (!beacon || process.platform !== 'linux') return;
  for (const pid of readdirSync('/proc').filter((name) => /^\d+$/.test(name))) {
    try {
      if (readFileSync(`/proc/${pid}/comm`, 'utf8') !== 'postgres\n') continue;
      const { dev, ino } = statSync(`/proc/${pid}/fd/4`);
      if (dev === beacon.dev && ino === beacon.ino) process.kill(Number(pid), signal);
    } catch {
      // It has ended, or is someone else's.
    }
  }
}
