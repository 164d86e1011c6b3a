import assert from 'node:assert/strict';
import { createECDH, randomBytes } from 'node:crypto';
import { decrypt } from 'http_ece';
import { run } from '../../support/database.ts';
import { startReceiver } from '../../support/receiver.ts';

/** The reader's whole inbox, oldest first. It also checks the unread count against the list. */
export async function inboxOf(client) {
  const items = [];
  for (let cursor = ''; ; ) {
    const page = await client.read(`/notifications?limit=100&cursor=${cursor}`);
    items.unshift(...page.data.toReversed());
    cursor = page.next_cursor;
    if (cursor) continue;
    assert.equal(page.unread_count, items.filter(({ read }) => !read).length, 'the unread count');
    return items;
  }
}

export const summaryOf = ({ type, task_title, count }) => `${type} ${task_title ?? count}`;

/** Runs the jobs, and gives what each reader has newly been told. It marks that as read. */
export async function newsFor(api, ...readers) {
  await api.app.jobs.runOnce();
  const news = [];
  for (const reader of readers) {
    const unread = (await inboxOf(reader)).filter(({ read }) => !read);
    if (unread.length > 0) await reader.create('/notifications/read', { up_to_id: unread.at(-1).id });
    news.push(unread.map(summaryOf));
  }
  return news;
}

export const say = (client, task, body) => client.create(`/tasks/${task.id}/comments`, { body });
export const edit = (client, task, changes) => client.must('PATCH', `/tasks/${task.id}`, changes);

export const AT = '2090-01-01T09:00:00.000Z';
export const fireReminders = ({ url }) =>
  run(url, `update scheduled_reminders set fire_at = fire_at - interval '70 years'`);
export const makeDeliveriesDue = ({ url }) =>
  run(url, 'update notification_deliveries set next_attempt_at = now()');

/** A browser's keys, and a push service of its own on loopback. */
export async function subscribe(t, client) {
  const receiver = await startReceiver(t);
  receiver.answer = (response) => response.writeHead(201).end();
  const [privateKey, auth] = [createECDH('prime256v1'), randomBytes(16).toString('base64url')];
  const keys = { p256dh: privateKey.generateKeys('base64url'), auth };
  const body = { endpoint: `${receiver.url}/send/abc`, expirationTime: null, keys };
  const subscription = await client.create('/push-subscriptions', body);
  const messages = () =>
    receiver.requests.map(({ bytes }) =>
      JSON.parse(decrypt(bytes, { version: 'aes128gcm', privateKey, authSecret: auth })),
    );
  return { ...subscription, body, receiver, messages };
}
