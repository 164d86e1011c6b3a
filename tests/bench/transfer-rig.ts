// What the benchmarks of import and export share.
import assert from 'node:assert/strict';
import { request } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { apiAt } from '../support/api.ts';
import { startService } from '../support/cli.ts';
import { createDatabase } from '../support/database.ts';
import { percentile, seconds } from './rig.ts';

export const round = (value) => value && Number(value.toFixed(1));

export async function freshService(rig) {
  const url = await createDatabase(rig, '');
  const service = await startService(rig, { DATABASE_URL: url, LOG_LEVEL: 'warn', RATE_LIMIT_MAX: '0' });
  return { ...service, url, user: await apiAt(service.address).signUp() };
}

/** node:http, because fetch gives up on a response after five minutes. */
export function transfer({ address, user }, method, path, body = []) {
  return new Promise((resolve, reject) => {
    const sent = request(
      address + path,
      { method, headers: { authorization: `Bearer ${user.token}` } },
      (response) => {
        assert.equal(response.statusCode, 200);
        resolve(
          response.reduce((lines, chunk) => lines + chunk.toString('latin1').split('\n').length - 1, 0),
        );
      },
    );
    pipeline(body, sent).catch(reject);
  });
}

/** Runs `work` while another user creates a task ten times a second, and tells how long those writes took. */
export async function withBystander(service, work) {
  const bystander = await apiAt(service.address).signUp();
  const waits = [];
  let running = true;
  const probing = (async () => {
    while (running) {
      waits.push(1000 * (await seconds(() => bystander.create('/tasks', { title: 'Meanwhile' }))));
      await setTimeout(100);
    }
  })();
  const result = await work().finally(() => {
    running = false;
  });
  await probing;
  return {
    ...result,
    "another's write, median ms": round(percentile(waits, 0.5)),
    'p99 ms': round(percentile(waits, 0.99)),
  };
}
