// Starts servers on loopback. Each is an address, and the headers with which a user calls it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND } from '../../support/cli.ts';
import { freePort } from '../../support/free-port.ts';
import { until } from '../../support/until.ts';

/** Logs go to a file, as they would in production. */
export async function launch(rig, name, command, argumentsFor, env, probe) {
  const port = await freePort();
  const logFile = join(rig.folder, `${name}-${port}.log`);
  const log = openSync(logFile, 'w');
  const child = spawn(command, argumentsFor(port), {
    env: { PATH: process.env.PATH, PORT: port, ...env },
    stdio: ['ignore', log, log],
  });
  const exited = once(child, 'exit');
  child.once('exit', () => {
    if (!child.killed)
      console.error(`${name} ended by itself:\n${readFileSync(logFile, 'utf8').slice(-2000)}`);
  });
  const stop = () => child.kill() && exited;
  rig.teardown(stop);
  const address = `http://127.0.0.1:${port}`;
  await until(() => fetch(address + probe).catch(() => false));
  return { name, address, url: env.DATABASE_URL, pid: child.pid, stop };
}

export async function startTaskwright(rig, env, command = COMMAND) {
  const settings = { RATE_LIMIT_MAX: '1000000000', WORKERS: process.env.WORKERS, ...env };
  const server = await launch(
    rig,
    command === COMMAND ? 'Taskwright' : 'Release',
    process.execPath,
    () => [command, 'serve'],
    settings,
    '/ready',
  );
  return { ...server, headersOf };
}

export const headersOf = ({ token, workspace }) => ({
  authorization: `Bearer ${token}`,
  ...(workspace && { 'x-workspace-id': workspace }),
});
