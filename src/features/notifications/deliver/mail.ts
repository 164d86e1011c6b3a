// The channel for mail. Each reminder goes at once and by itself. The rest wait, and come as one mail.
import type { Transaction } from 'kysely';
import type { DB } from '../../../../generated/tables.ts';
import type { Config } from '../../../platform/config.ts';
import type { Database } from '../../../platform/db/database.ts';
import { anyOf } from '../../../platform/db/expressions.ts';
import { rowsOfAllWorkspaces } from '../../../platform/workspace/scope.ts';
import { isSeenBy } from '../../../platform/workspace/sight.ts';
import { type CountedMail, keepWithinCaps } from '../../mail/caps.ts';
import { bodyOf, isMailbox, quoted } from '../../mail/outbox.ts';
import { MAX_CONNECTIONS, SEND_LEASE_SECONDS, type SmtpClient } from '../../mail/smtp.ts';
import { localDue } from '../../recurrence/wall-clock.ts';
import type { Notification } from '../inbox.ts';
import type { NotificationType } from '../settings.ts';
import type { Channel, Delivery, News, Posting } from './deliveries.ts';
import { createUnsubscribeUrl } from './unsubscribe.ts';

const MAX_LINES = 50;

const recipientsOf = (db: Database) =>
  db
    .selectFrom('users')
    .select(['id', 'email', 'tz'])
    .where((eb) => eb.and({ is_active: true, email_confirmed: true }));

export function mailChannel(db: Database, smtp: SmtpClient, config: Config): Channel {
  const { appUrl } = smtp.settings;

  async function reminderMail({ user_id, task_id, notification_ids }: Delivery, zone: string) {
    const task = await rowsOfAllWorkspaces(db, 'tasks')
      .innerJoin('notifications', 'notifications.workspace_id', 'tasks.workspace_id')
      .select(['title', 'due_date', 'due_at'])
      .where('notifications.id', '=', anyOf(notification_ids))
      .where('tasks.id', '=', task_id)
      .where(({ ref }) => isSeenBy(ref('tasks.workspace_id'), user_id, ref('tasks.project_id')))
      .executeTakeFirst();
    if (!task) return undefined;
    const due = localDue(task, zone)?.replace(/T(\d\d:\d\d).*/, ` at $1 (${zone})`);
    return {
      subject: `Reminder: ${quoted(task.title)}`,
      body: bodyOf([
        `This is a reminder of a task in ${appUrl}`,
        `Task: ${quoted(task.title)}${due ? `\nDue: ${due}` : ''}`,
      ]),
    };
  }

  async function digestMail(userId: string, notifications: Notification[]) {
    const [first, ...others] = notifications.map(sentenceFor);
    if (!first) return undefined;
    const lines = [first, ...others].slice(-MAX_LINES).map((line) => `- ${line}`);
    if (notifications.length > MAX_LINES) lines.push('- Your inbox has earlier ones too');
    const unsubscribeUrl = await createUnsubscribeUrl(db, config, userId);
    return {
      subject: others.length > 0 ? `${notifications.length} new notifications` : first,
      body: bodyOf([
        `This has happened in ${appUrl}`,
        lines.join('\n'),
        unsubscribeUrl
          ? `To stop these mails, open ${unsubscribeUrl}`
          : 'To stop these mails, change your settings there.',
      ]),
      unsubscribeUrl,
    };
  }

  return {
    name: 'mail',
    // So that a password reset always finds a connection.
    maxAtOnce: MAX_CONNECTIONS - 1,
    leaseSeconds: SEND_LEASE_SECONDS,

    async address(tx, all) {
      const users = await recipientsOf(tx)
        .where('id', '=', anyOf([...new Set(all.map(({ user_id }) => user_id))]))
        .execute();
      const confirmed = new Set(users.map(({ id }) => id));
      const news = all.filter(({ user_id }) => confirmed.has(user_id));
      const delaySeconds = config.NOTIFICATION_MAIL_SECONDS;
      const waiting = news.flatMap(({ id, user_id, reminded }) =>
        reminded ? [] : { notification_id: id, user_id, target_id: user_id, delaySeconds },
      );
      return [...waiting, ...(await addressReminders(tx, news))];
    },

    async send(delivery, notifications, stopping) {
      const { id, user_id, attempts, task_id, notification_ids } = delivery;
      const user = await recipientsOf(db).where('id', '=', user_id).executeTakeFirst();
      if (!user || !isMailbox(user.email)) return {};
      const mail = await (task_id
        ? reminderMail(delivery, user.tz ?? 'UTC')
        : digestMail(user_id, notifications));
      const isDone =
        !mail || (await smtp.send({ id, user_id, attempts, recipient: user.email, ...mail }, stopping));
      return isDone ? {} : { left: notification_ids, pauseSeconds: 0 };
    },
  };
}

async function addressReminders(tx: Transaction<DB>, news: News[]): Promise<Posting[]> {
  const mails = news.flatMap(({ id, user_id, reminded = [] }) =>
    reminded.map(({ id: task_id, owner_id }): CountedMail & Posting => ({
      kind: user_id === owner_id ? 'ownReminder' : 'assignedReminder',
      to: user_id,
      from: owner_id ?? user_id,
      ...{ notification_id: id, user_id, target_id: null, task_id, delaySeconds: 0 },
    })),
  );
  return mails.length > 0 ? keepWithinCaps(tx, mails) : [];
}

type Sentence = (actor: string, tasks: string) => string;

const SENTENCES: Record<string, Sentence> = {
  assigned: (actor, tasks) => `${actor} assigned you ${tasks}`,
  mentioned: (actor, tasks) => `${actor} mentioned you in ${tasks}`,
  commented: (actor, tasks) => `${actor} commented on ${tasks}`,
  completed: (actor, tasks) => `${actor} completed ${tasks}`,
  due_changed: (actor, tasks) => `${actor} changed the due date of ${tasks}`,
  unblocked: (_actor, tasks) => `You can start on ${tasks}`,
  reminder: (_actor, tasks) => `Reminder: ${tasks}`,
  added_to_project: (actor) => `${actor} added you to a project`,
} satisfies Record<NotificationType, Sentence>;

/** It names the actor by username, which cannot pass for the service's own words as a chosen name could. */
function sentenceFor({ type, actor, task_title, count }: Notification): string {
  const tasks = task_title === null ? `${count} tasks` : quoted(task_title);
  return SENTENCES[type]?.(actor?.username ?? 'Someone', tasks) ?? type;
}
