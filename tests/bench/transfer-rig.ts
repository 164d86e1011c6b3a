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

export async function freshService(rig, env = {}) {
  const url = await createDatabase(rig, '');
  const service = await startService(rig, {
    DATABASE_URL: url,
    LOG_LEVEL: 'warn',
    RATE_LIMIT_MAX: '0',
    ...env,
  });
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

const CREATING = {
  what: 'write',
  probe: (user) => user.create('/tasks', { title: 'Meanwhile' }),
  pauseMs: 100,
};

/** Runs `work` while another user, who has a page of tasks, repeats a request. Tells how long those took. */
export async function withBystander(service, work, { what, probe, pauseMs } = CREATING) {
  const bystander = await apiAt(service.address).signUp();
  await bystander.create('/tasks/bulk-create', { tasks: Array(20).fill({ title: 'Earlier' }) });
  await probe(bystander);
  const waits = [];
  let running = true;
  const probing = (async () => {
    while (running) {
      waits.push(1000 * (await seconds(() => probe(bystander))));
      await setTimeout(pauseMs);
    }
  })();
  const result = await work().finally(() => {
    running = false;
  });
  await probing;
  return {
    ...result,
    [`another's ${what}, median ms`]: round(percentile(waits, 0.5)),
    'p99 ms': round(percentile(waits, 0.99)),
  };
}
