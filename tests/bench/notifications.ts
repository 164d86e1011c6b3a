// The part of `make bench-jobs` that is about notifications.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { apiAt } from '../support/api.ts';
import { openEvents } from '../support/events.ts';
import { until } from '../support/until.ts';
import { percentile, seconds } from './rig.ts';

const INBOX_SIZES = [100, 10_000];
const WRITERS = 16;

const milliseconds = (value) => value.toFixed(value < 10 ? 2 : 0);

/** `admin` acts in a workspace that takes members. */
export async function measureNotifications(rig, { address, admin, workspaceId }) {
  const projects = [];
  for (let n = 0; n < 20; n++) projects.push(await admin.create('/projects', { name: `Inbox ${n}` }));
  async function addColleague() {
    const user = await apiAt(address).signUp();
    await admin.create(`/workspaces/${workspaceId}/members`, { username: user.username, role: 'member' });
    const assign = (n) =>
      admin.create('/tasks', { title: `${n}`, assignee_id: user.id, project_id: projects[n % 20].id });
    return { ...user, assign };
  }
  await measureDelay(rig, address, await addColleague());
  await measureInbox(address, [await addColleague(), await addColleague()]);
}

/** Timed from before the write is sent. */
async function measureDelay(rig, address, user) {
  const stream = await openEvents(
    rig,
    address,
    { authorization: `Bearer ${user.token}` },
    '',
    '/notifications/events',
  );
  const arrivedAt = [];
  stream.response.on('data', () => {
    while (arrivedAt.length < stream.events.length) arrivedAt.push(performance.now());
  });
  for (const [pace, count, longestPauseMs] of [
    ['about 2 a second', 60, 1000],
    ['about 25 a second', 200, 70],
  ]) {
    const [first, sentAt] = [arrivedAt.length, []];
    while (sentAt.length < count) {
      await user.assign(sentAt.push(performance.now()));
      await sleep(Math.random() * longestPauseMs);
    }
    await until(() => arrivedAt.length === first + count);
    const delays = sentAt.map((at, index) => arrivedAt[first + index] - at);
    const [median, p99] = [0.5, 0.99].map((share) => milliseconds(percentile(delays, share)));
    console.log(`From a write to a stream of notifications, at ${pace}: median ${median} ms, p99 ${p99} ms`);
  }
  stream.close();
}

/** All are unread, and about tasks in 20 projects. */
async function measureInbox(address, users) {
  for (const [index, user] of users.entries()) {
    let made = 0;
    const writeMany = async () => {
      while (made < INBOX_SIZES[index]) await user.assign(made++);
    };
    await Promise.all(Array.from({ length: WRITERS }, writeMany));
    await until(async () => (await user.read('/notifications')).unread_count === INBOX_SIZES[index]);
  }
  await sleep(5000);
  const times = users.map(() => []);
  for (let round = 0; round < 500; round++) {
    for (const [index, { token }] of users.entries()) {
      const read = () => fetch(`${address}/notifications`, { headers: { authorization: `Bearer ${token}` } });
      times[index].push(
        1000 * (await seconds(async () => assert.equal((await (await read()).json()).data.length, 20))),
      );
    }
  }
  const [small, large] = times.map((each) => percentile(each, 0.5));
  console.log(
    `The inbox: ${milliseconds(small)} ms at ${INBOX_SIZES[0]}, ${milliseconds(large)} ms at ${INBOX_SIZES[1]}, ratio ${(large / small).toFixed(2)}`,
  );
}
