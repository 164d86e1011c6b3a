// Holds the history against what clients were told, and reminders and webhooks against the history.
import { MAX } from 'uuid';
import { startReceiver, verified } from '../../support/receiver.ts';
import { findWrongNotifications } from './notifications.ts';
import { waitFor } from './rig.ts';
import { query } from './service.ts';

const REFUSE_EVERY = 200;

const readHistory = (url) =>
  query(url, 'select id, workspace_id, task_id, action from history order by revision, id');

/** A reminder whose write was held up until about its time may have been set in the past, and then never fires. */
const WRONG_REMINDERS = `
  select id || ' fired ' || fired || ' times' as problem from (
    select id, (reminders -> 0 ->> 'at')::timestamptz - created_at > '1.5 s' as was_ahead,
      (select count(*) from history where workspace_id = t.workspace_id and task_id = t.id and action = 'task.reminder') as fired
    from tasks t where reminders <> '[]'
  ) as reminded where fired > 1 or fired = 0 and was_ahead`;

export async function findWrongEntries(url, expected) {
  const found = new Map();
  for (const { task_id, action } of await readHistory(url))
    if (action !== 'task.reminder') found.set(task_id, [...(found.get(task_id) ?? []), action]);
  return [...expected]
    .filter(([id, actions]) => String(found.get(id)) !== String(actions))
    .map(([id, actions]) => `${id} has ${found.get(id)}, not ${actions}`);
}

export const findWrongReminders = async (url) =>
  (await query(url, WRONG_REMINDERS)).map(({ problem }) => problem);

/** `received` has the ids that each workspace's webhook got. Repeats are allowed, so only first arrivals count. */
export async function findWrongDeliveries(url, received) {
  const history = await readHistory(url);
  const [missing, disordered] = [[], []];
  for (const [workspaceId, ids] of received) {
    const arrived = new Set(ids);
    const entries = history.filter(({ workspace_id }) => workspace_id === workspaceId).map(({ id }) => id);
    missing.push(...entries.filter((id) => !arrived.has(id)));
    if (String([...arrived]) !== String(entries.filter((id) => arrived.has(id))))
      disordered.push(workspaceId);
  }
  return { missing, disordered };
}

/** Gives each user a webhook, to a receiver that now and then refuses. Returns the ids that it has taken. */
export async function receiveWebhooks(rig, users) {
  const receiver = await startReceiver(rig);
  const [webhooks, received] = [[], new Map()];
  receiver.answer = (response, request) => {
    if (receiver.requests.length % REFUSE_EVERY === 0) return response.writeHead(503).end();
    const { data } = verified(webhooks[request.path.slice(1)], request);
    received.get(data.workspace_id).push(request.headers['webhook-id']);
    response.end();
  };
  for (const [index, user] of users.entries()) {
    webhooks.push(await user.create('/webhooks', { url: `${receiver.url}/${index}` }));
    received.set(webhooks[index].workspace_id, []);
  }
  return received;
}

/** For after the load has stopped. */
export async function verifyBackgroundWork(rig, url, received) {
  const count = async (rows) => Number((await query(url, `select count(*) from ${rows}`))[0].count);
  await waitFor('the last reminders', async () => (await count('scheduled_reminders')) === 0);
  const fired = await count("history where action = 'task.reminder'");
  rig.check('reminders fired', fired > 0, fired);
  rig.none('reminders that did not fire once', await findWrongReminders(url));
  rig.none('notifications that were not made once', await findWrongNotifications(url));
  const made = await count('notifications');
  rig.check('notifications made', made > 0, made);

  // A revision can have several entries, and a refusal can pause a webhook between them.
  const isBehind = `webhooks join workspaces on workspaces.id = workspace_id
    where (sent_revision, sent_id) < (revision, '${MAX}')`;
  await waitFor('the webhooks to catch up', async () => (await count(isBehind)) === 0);
  await waitFor('the last deliveries', async () => (await count('webhooks where lease is not null')) === 0);
  const { missing, disordered } = await findWrongDeliveries(url, received);
  const ids = [...received.values()].flat();
  rig.check(
    'entries delivered',
    ids.length > 0,
    `${new Set(ids).size}, and ${ids.length - new Set(ids).size} repeats`,
  );
  rig.none('entries not delivered', missing);
  rig.none('webhooks out of order', disordered);
}
