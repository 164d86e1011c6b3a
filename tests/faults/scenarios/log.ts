// Standard output takes nothing: its disk is full, its reader stalls, or its reader has gone.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { Agent } from 'node:http';
import { join } from 'node:path';
import { apiAt } from '../../support/api.ts';
import { COMMAND, environment, taskwright } from '../../support/cli.ts';
import { freePort } from '../../support/free-port.ts';
import { send } from '../support/http.ts';
import { secondsSince, waitFor } from '../support/rig.ts';
import { SETTINGS } from '../support/service.ts';

/** With long request ids, more than the pipe and the service's own queue hold. */
const MOST_REQUESTS = 20_000;

export async function log(rig) {
  const full = openSync('/dev/full', 'w');
  rig.teardown(() => closeSync(full));
  for (const [name, stdout, sabotage] of [
    ['a full disk', full],
    ['a stalled pipe', 'pipe', (pipe) => pipe.pause()],
    ['a closed pipe', 'pipe', (pipe) => pipe.destroy()],
  ]) {
    const [DATA_DIR, PORT] = [join(rig.folder, 'data'), String(await freePort())];
    const env = environment({ ...SETTINGS, LOG_LEVEL: 'info', DATA_DIR, PORT });
    const child = spawn(process.execPath, [COMMAND, 'serve'], { env, stdio: ['ignore', stdout, stdout] });
    const exited = once(child, 'exit');
    rig.teardown(() => child.kill('SIGKILL') && exited);
    if (sabotage) for (const pipe of [child.stdout, child.stderr]) sabotage(pipe);
    const address = `http://127.0.0.1:${PORT}`;
    const api = apiAt(address);
    await waitFor('the service', () => api.get('/ready').catch(() => false));
    const user = await api.signUp();
    await taskwright(['admin', 'grant', user.username], { DATA_DIR });

    const agent = new Agent({ keepAlive: true });
    const health = () => send(address, agent, { user, method: 'GET', path: '/health', id: 'a'.repeat(128) });
    const statuses = new Set();
    let dropped = 0;
    for (let sent = 0; sent < MOST_REQUESTS && dropped === 0; sent += 50) {
      for (const { status } of await Promise.all(Array.from({ length: 50 }, health))) statuses.add(status);
      dropped = Number(/^taskwright_log_dropped_total (\d+)/m.exec((await user.get('/metrics')).text)[1]);
    }
    agent.destroy();
    rig.check(`${name}: it goes on serving`, [...statuses].join() === '200', [...statuses].join());
    rig.check(`${name}: it counts dropped lines`, dropped > 0, dropped);

    const start = performance.now();
    child.kill('SIGTERM');
    const [status] = await exited;
    rig.check(`${name}: SIGTERM ends it with 0`, status === 0, status);
    rig.within(`${name}: exit`, [secondsSince(start)], 10);
  }
}
