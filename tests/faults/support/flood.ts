import { Agent } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { isRefusal, send } from './http.ts';
import { newTask } from './load.ts';
import { secondsSince } from './rig.ts';

const TASKS_PER_REQUEST = 40;
const MAX_CONNECTIONS = 4000;

/** Bulk writes, which cost the service far more than the client, so that one machine can overload itself. */
export function bulkWriter(rig, address, users, load) {
  const agent = new Agent({ keepAlive: true, maxFreeSockets: MAX_CONNECTIONS });
  rig.teardown(() => agent.destroy());
  let count = 0;
  return async () => {
    const tasks = Array.from({ length: TASKS_PER_REQUEST }, (_, n) => newTask(n));
    const user = users[count++ % users.length];
    const request = {
      user,
      method: 'POST',
      path: '/tasks/bulk-create',
      body: { tasks },
      key: tasks[0].title,
    };
    const answer = await send(address, agent, request);
    if (answer.status === 201) for (const task of tasks) load.ledger.set(task.title, task);
    else if (!isRefusal(answer)) load.unexpected.push(`bulk-create ${answer.status} ${answer.text ?? ''}`);
    return answer.status;
  };
}

/** Pages that cost the service's own thread far more than the database. Each comes on a new connection. */
export function pageReader(address, users, load) {
  let count = 0;
  return async () => {
    const user = users[count++ % users.length];
    const answer = await send(address, false, { user, method: 'GET', path: '/changes?limit=500' });
    if (answer.status !== 200 && !isRefusal(answer)) load.unexpected.push(`changes ${answer.status}`);
    return answer.status;
  };
}

/** Requests served a second, when 32 clients each wait for their answer. */
export async function capacity(write, seconds) {
  const start = performance.now();
  let served = 0;
  async function client() {
    while (secondsSince(start) < seconds) if ((await write()) < 300) served++;
  }
  await Promise.all(Array.from({ length: 32 }, client));
  return served / secondsSince(start);
}

/** Sends by the clock, whatever comes back. A request that finds no free connection is not counted as offered. */
export async function flood(write, rate, seconds) {
  const start = performance.now();
  const answers = [];
  let due = 0;
  let open = 0;
  const servedIn = [];
  async function timed() {
    const sentAt = performance.now();
    const status = await write();
    if (status < 300) servedIn.push(secondsSince(sentAt));
    return status;
  }
  while (secondsSince(start) < seconds) {
    for (const target = rate * secondsSince(start); due < target; due++) {
      if (open >= MAX_CONNECTIONS) continue;
      open++;
      answers.push(timed().finally(() => open--));
    }
    await sleep(2);
  }
  const endedAt = performance.now();
  const offered = answers.length / secondsSince(start);
  return { offered, endedAt, statuses: await Promise.all(answers), servedIn };
}
