import { spawn } from 'node:child_process';
import { closeSync, fstatSync, openSync } from 'node:fs';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { OperatorError } from '../../../lib/operator-error.ts';
import { isLit, lightBeacon } from './beacon.ts';
import { readIfPresent } from './files.ts';
import { signalServer, waitFor } from './leftovers.ts';
import { failureLine, openLog, trimLog } from './log.ts';
import { readPidFile } from './pid-file.ts';
import { settingFlags } from './settings.ts';
import { inheritedPath, type Site, spawnOptions } from './site.ts';
import { prepareSocketFolder } from './socket-folder.ts';

export interface Postmaster {
  /** Has no time limit, because recovery after a crash takes as long as it takes. */
  untilReady(): Promise<void>;
  /** Resolves with how it ended. */
  ended: Promise<string>;
  stop(): Promise<void>;
}

// Descriptors: 3 is the cluster, 4 the beacon, 5 a pipe from the owner. The shell becomes the postmaster
// and leaves a keeper on the pipe: a line dismisses it, while end of file means that the owner is gone.
const KEEPER = `
(trap '' HUP TERM; read -r _ <&5 || { kill -INT $$; rm -rf "$0"; }) 3<&- 4<&- >/dev/null 2>&1 &
exec "$@" 5<&-`;

export function launch(site: Site): Postmaster {
  const { child, logStart } = spawnWithKeeper(site);
  let ending: string | undefined;
  const ended = new Promise<string>((resolve) => {
    const end = (how: string) => {
      ending ??= how;
      resolve(ending);
    };
    child.on('error', (error) => end(error.message));
    child.on('exit', (code, signal) => end(signal ? `killed by ${signal}` : `exit code ${code}`));
  });

  // The server does not keep its owner alive: an owner that ends without stop() takes it along.
  child.unref();
  const pipe = child.stdio?.at(5);
  if (pipe instanceof Socket) {
    pipe.unref().on('error', () => pipe.destroy());
    void ended.then(() => pipe.end('\n'));
  }

  async function untilReady() {
    const isReady = () => {
      const { pid, ready } = readPidFile(site);
      return ready && pid === child.pid;
    };
    await waitFor(() => ending !== undefined || isReady(), Number.POSITIVE_INFINITY);
    if (ending === undefined) return;
    const output = Buffer.from(readIfPresent(site.log) ?? '').subarray(logStart);
    throw new OperatorError(
      `PostgreSQL did not start (see ${site.log}): ${failureLine(`${output}`) ?? ending}`,
    );
  }

  async function stop() {
    const gone = () => ending !== undefined && !isLit(site.serverBeacon);
    // A fast shutdown, then an immediate one, then no choice. What was committed survives each.
    child.kill('SIGINT');
    // Processes that have been suspended would act on no signal but the last.
    child.kill('SIGCONT');
    signalServer(site, 'SIGCONT');
    if (await waitFor(gone, ending === undefined ? 20_000 : 0)) return;
    for (const signal of ['SIGQUIT', 'SIGKILL'] as const) {
      child.kill(signal);
      signalServer(site, signal);
      if (await waitFor(gone, 3000)) return;
    }
  }

  return { untilReady, ended, stop };
}

function spawnWithKeeper(site: Site) {
  prepareSocketFolder(site.socketFolder, site.account, site.programs);
  trimLog(site.log);
  const opened: number[] = [];
  const lend = (descriptor: number) => {
    opened.push(descriptor);
    return descriptor;
  };
  try {
    const log = lend(openLog(site.log));
    const logStart = fstatSync(log).size;
    const command = [
      join(site.programs.folder, 'postgres'),
      '-D',
      inheritedPath(site.cluster),
      ...settingFlags(site.socketFolder),
    ];
    const child = spawn('/bin/sh', ['-c', KEEPER, site.socketFolder, ...command], {
      ...spawnOptions(site),
      // Its own process group: Ctrl-C reaches only the owner, which first lets its requests finish.
      detached: true,
      stdio: [
        'ignore',
        log,
        log,
        lend(openSync(site.cluster, 'r')),
        lend(lightBeacon(site.serverBeacon)),
        'pipe',
      ],
    });
    return { child, logStart };
  } finally {
    for (const descriptor of opened) closeSync(descriptor);
  }
}
