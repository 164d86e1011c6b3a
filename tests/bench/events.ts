// How long an event takes from the start of its write to each of 1,000 open streams on another process.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { createParser } from 'eventsource-parser';
import { apiAt } from '../support/api.ts';
import { startService } from '../support/cli.ts';
import { peakMemory, percentile, withRig } from './rig.ts';

const STREAMS = 1000;
const USERS = 100;
const SECONDS = 15;

await withRig(async (rig) => {
  const env = { DATABASE_URL: rig.url, RATE_LIMIT_MAX: '0' };
  const api = apiAt((await startService(rig, env)).address);
  const streaming = await startService(rig, env);
  const users = [];
  while (users.length < USERS) users.push(await api.signUp());
  const team = await users[0].create('/workspaces', { name: 'Everyone' });
  for (const { username } of users.slice(1))
    await users[0].create(`/workspaces/${team.id}/members`, { username, role: 'member' });

  async function measure(shape, headers, listenersOfEach, writesPerSecond) {
    const delays = [];
    const responses = [];
    for (let n = 0; n < STREAMS; n++) {
      const authorization = `Bearer ${users[n % USERS].token}`;
      const [response] = await once(
        get(`${streaming.address}/events`, { headers: { ...headers, authorization }, agent: false }),
        'response',
      );
      assert.equal(response.statusCode, 200);
      const parser = createParser({
        onEvent: ({ data }) => delays.push(performance.now() - Number(JSON.parse(data).task.title)),
      });
      responses.push(response.setEncoding('utf8').on('data', parser.feed));
    }
    const writes = [];
    for (let n = 0; n < SECONDS * writesPerSecond; n++) {
      writes.push(users[n % USERS].must('POST', '/tasks', { title: `${performance.now()}` }, headers));
      await setTimeout(1000 / writesPerSecond);
    }
    await Promise.all(writes);
    await setTimeout(2000);
    assert.equal(delays.length, writes.length * listenersOfEach, 'every event arrived once');
    for (const response of responses) response.destroy();
    const ms = (share) => Math.round(percentile(delays, share));
    return {
      shape,
      writesPerSecond,
      events: delays.length,
      'median ms': ms(0.5),
      'p99 ms': ms(0.99),
      'peak MB': peakMemory(streaming.child.pid),
    };
  }

  console.table([
    await measure('100 workspaces of 10 streams', {}, STREAMS / USERS, 50),
    await measure('1 workspace of 1,000 streams', { 'x-workspace-id': team.id }, STREAMS, 5),
  ]);
});
