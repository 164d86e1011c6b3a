// Webhooks, notifications, reminders and an idle service, among the million tasks. Mail is on, and every workspace has a webhook.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { apiAt } from '../support/api.ts';
import { startService } from '../support/cli.ts';
import { run, using } from '../support/database.ts';
import { mailEnv, startMailbox } from '../support/mail.ts';
import { ALLOW_LOOPBACK, startReceiver, startWebhook } from '../support/receiver.ts';
import { loadUsers } from './million.ts';
import { measureNotifications } from './notifications.ts';
import { ensureUpgradedData } from './released-data.ts';
import { freshDatabase, peakMemory, percentile, seconds, withRig } from './rig.ts';
import { untilIndexed, vacuum } from './team/settle.ts';

const WEBHOOKS = 1000;
const FUTURE_REMINDERS = 100_000;
const DUE_REMINDERS = 10_000;
const BACKLOG = 5000;
/** V8 collects garbage several times soon after work has ended. */
const SETTLE_SECONDS = 20;
const IDLE_SECONDS = 40;

async function until(condition, pauseMs = 50) {
  while (!(await condition())) await sleep(pauseMs);
}

/** User and system time. Linux counts them in hundredths of a second. */
function cpuSeconds(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return (Number(fields[11]) + Number(fields[12])) / 100;
}

/** PostgreSQL's own processes also work for the kept databases, so they are shown apart from the service's sessions. */
async function measureIdle({ url, pid }) {
  await sleep(SETTLE_SECONDS * 1000);
  const pidsWhere = async (condition) =>
    (await run(url, `select pid from pg_stat_activity where pid <> pg_backend_pid() and ${condition}`)).map(
      (row) => row.pid,
    );
  const groups = [
    [pid],
    await pidsWhere("backend_type = 'client backend'"),
    await pidsWhere('datname is null'),
  ];
  const used = () => groups.map((pids) => pids.reduce((sum, each) => sum + cpuSeconds(each), 0));
  const before = used();
  await sleep(IDLE_SECONDS * 1000);
  const [api, sessions, others] = used().map((after, index) =>
    (((after - before[index]) / IDLE_SECONDS) * 100).toFixed(2),
  );
  console.log(
    `Idle, in % of a core: ${api} in the API process, ${sessions} in its sessions, ${others} in the rest of PostgreSQL`,
  );
}

/** Timed from before the write is sent, which is earlier than its commit. */
async function measureDelay(rig, user) {
  const { receiver, path } = await startWebhook(rig, user);
  const sentAt = [];
  while (sentAt.length < 200) {
    sentAt.push(performance.now());
    await user.create('/tasks', { title: 'Timed' });
    await sleep(Math.random() * 150);
  }
  await until(() => receiver.requests.length === sentAt.length);
  const delays = receiver.requests.map(({ at }, index) => at - sentAt[index]);
  const [median, p99] = [0.5, 0.99].map((share) => Math.round(percentile(delays, share)));
  console.log(`From a write to its receiver: median ${median} ms, p99 ${p99} ms`);
  await user.must('DELETE', path);
}

async function measureDrain(rig, user) {
  const { receiver, path, titles } = await startWebhook(rig, user);
  await user.must('PATCH', path, { active: false });
  const tasks = Array.from({ length: BACKLOG }, (_, n) => ({ title: `${n}` }));
  for (let n = 0; n < BACKLOG; n += 1000)
    await user.create('/tasks/bulk-create', { tasks: tasks.slice(n, n + 1000) });
  const time = await seconds(async () => {
    await user.must('PATCH', path, { active: true });
    await until(() => receiver.requests.length >= BACKLOG);
  });
  assert.deepEqual(
    titles(),
    tasks.map(({ title }) => title),
  );
  console.log(`Draining ${BACKLOG} entries to one receiver: ${Math.round(BACKLOG / time)} a second`);
  await user.must('DELETE', path);
}

/** Gives a reminder to so many pending tasks of each of these workspaces. It goes through the same triggers as a write. */
function remind(url, workspaces, each, at) {
  return run(
    url,
    `update tasks set reminders = '[{"at": "${at}", "before_minutes": null}]' where (workspace_id, id) in (
      select workspace, id from unnest('{${workspaces}}'::uuid[]) as workspace, lateral (
        select id from tasks where workspace_id = workspace and not completed and reminders = '[]' limit ${each}
      ) as chosen
    )`,
  );
}

/** All are due in the same instant, and the time ends when the last has committed. */
async function measureReminders({ url, receiver }, workspaces) {
  const at = new Date(Date.now() + 15_000);
  const count = async (rows) => (await run(url, `select count(*) from ${rows}`))[0].count;
  const waiting = () => count(`scheduled_reminders where fire_at = '${at.toISOString()}'`);
  await remind(url, workspaces, DUE_REMINDERS / workspaces.length, at.toISOString());
  assert.equal(await waiting(), DUE_REMINDERS);
  receiver.requests.length = 0;
  await sleep(at - Date.now());
  await until(async () => (await waiting()) === 0, 100);
  const late = (Date.now() - at) / 1000;
  assert.equal(
    await count(`history where action = 'task.reminder' and created_at >= '${at.toISOString()}'`),
    DUE_REMINDERS,
  );
  console.log(
    `${DUE_REMINDERS} reminders in ${workspaces.length} workspaces: the last fired after ${late.toFixed(1)} s`,
  );
  await until(() => receiver.requests.length >= DUE_REMINDERS);
  console.log(
    `  and their webhooks had them after ${Math.round((Date.now() - at) / 1000)} s, with ${await count('notification_deliveries')} mails waiting`,
  );
  await run(url, 'delete from notification_deliveries');
}

await withRig(async (rig) => {
  await ensureUpgradedData(rig);
  const url = await freshDatabase(rig, 'jobs', 'today');
  rig.teardown(() => run(rig.url, 'drop database jobs with (force)'));
  const [receiver, mailbox] = [await startReceiver(rig), await startMailbox(rig)];
  const env = {
    DATABASE_URL: url,
    RATE_LIMIT_MAX: '0',
    ...ALLOW_LOOPBACK,
    ...mailEnv(`smtp://${mailbox.host}`),
  };
  const { address, child } = await startService(rig, env);
  const owners = await using(url, loadUsers);
  const [large, ...small] = owners.map(({ workspaceId }) => workspaceId);
  const clientOf = (index) => apiAt(address).as(owners[index % owners.length].token);

  for (let n = 0; n < WEBHOOKS; n++)
    await clientOf(n).create('/webhooks', { url: receiver.url, actions: ['task.reminder'] });
  await run(url, 'update users set email_confirmed = true');
  await remind(url, small.slice(0, 500), FUTURE_REMINDERS / 500, '2090-01-01T00:00:00.000Z');
  await untilIndexed(url);
  await vacuum(url);

  await measureIdle({ url, pid: child.pid });
  await measureDelay(rig, clientOf(0));
  await measureDrain(rig, clientOf(1));
  // The large workspace is a personal one, and so would take no members.
  await run(
    url,
    `with own as (update workspaces set personal_for = null where id = '${large}' returning id)
    insert into workspaces (id, name, personal_for) select gen_random_uuid(), 'Personal', user_id from own, memberships where workspace_id = own.id`,
  );
  await measureNotifications(rig, {
    address,
    admin: clientOf(0).with({ 'x-workspace-id': large }),
    workspaceId: large,
  });
  await measureReminders({ url, receiver }, small.slice(-500));
  await measureReminders({ url, receiver }, [large]);
  console.log(`Peak memory of the API process: ${peakMemory(child.pid)} MB`);
}, process.env.BENCH_DIR);
