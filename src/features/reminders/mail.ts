import type { Selectable, Transaction } from 'kysely';
import type { DB, ScheduledReminders } from '../../../generated/tables.ts';
import { DAY_SECONDS } from '../../lib/time/zones.ts';
import { Rights } from '../../platform/access/rights.ts';
import { arrayOf, fence, unnest } from '../../platform/db/expressions.ts';
import { rowsOfAllWorkspaces } from '../../platform/workspace/scope.ts';
import { selectMembership, selectPrivateIds } from '../../platform/workspace/sight.ts';
import { type CountedMail, keepWithinCaps } from '../mail/caps.ts';
import { type Mail, type MailSettings, queueMail, quoted } from '../mail/outbox.ts';
import { localDue } from '../recurrence/wall-clock.ts';

export type Fired = Selectable<ScheduledReminders>;

/** A reminder goes to the assignee, or else the owner, if that person still sees the task and has confirmed their address. */
async function findRecipients(tx: Transaction<DB>, fired: Fired[]) {
  const given = unnest('fired', {
    workspace: ['uuid', fired.map(({ workspace_id }) => workspace_id)],
    task: ['uuid', fired.map(({ task_id }) => task_id)],
  });
  const candidates = await tx
    .selectFrom(given)
    .crossJoinLateral(({ ref }) =>
      rowsOfAllWorkspaces(tx, 'tasks')
        .innerJoin('users', (join) =>
          join.on((eb) => eb('users.id', '=', eb.fn.coalesce('assignee_id', 'owner_id'))),
        )
        .select([
          'users.id as user_id',
          'email',
          'tz',
          'owner_id',
          'title',
          'due_date',
          'due_at',
          'project_id',
        ])
        .select(({ ref }) => [
          selectMembership(ref('tasks.workspace_id'), ref('users.id'), ref('tasks.project_id')).as(
            'membership',
          ),
          arrayOf(selectPrivateIds(ref('tasks.workspace_id')).where('id', '=', ref('tasks.project_id'))).as(
            'privateIds',
          ),
        ])
        .where('tasks.workspace_id', '=', ref('fired.workspace'))
        .where('tasks.id', '=', ref('fired.task'))
        .where((eb) => eb.and({ is_active: true, email_confirmed: true }))
        .$call(fence)
        .as('found'),
    )
    .selectAll('found')
    .execute();
  return candidates.filter(
    ({ membership, privateIds, project_id }) =>
      membership && new Rights(membership, new Set(privateIds)).sees(project_id),
  );
}

type Recipient = Awaited<ReturnType<typeof findRecipients>>[number];

export async function mailReminders(
  tx: Transaction<DB>,
  settings: MailSettings,
  fired: Fired[],
): Promise<void> {
  const counted = (await findRecipients(tx, fired)).map(
    (recipient): CountedMail & { recipient: Recipient } => {
      const { user_id, owner_id } = recipient;
      return {
        recipient,
        kind: user_id === owner_id ? 'ownReminder' : 'assignedReminder',
        to: user_id,
        from: owner_id ?? user_id,
      };
    },
  );
  const allowed = await keepWithinCaps(tx, counted);
  await queueMail(
    tx,
    allowed.map(({ recipient }) => reminderMail(settings, recipient)),
  );
}

function reminderMail({ appUrl }: MailSettings, { user_id, email, tz, title, ...task }: Recipient): Mail {
  const zone = tz ?? 'UTC';
  const due = localDue(task, zone)?.replace(/T(\d\d:\d\d).*/, ` at $1 (${zone})`);
  return {
    userId: user_id,
    to: email,
    subject: `Reminder: ${quoted(title)}`,
    paragraphs: [
      `This is a reminder of a task in ${appUrl}`,
      `Task: ${quoted(title)}${due ? `\nDue: ${due}` : ''}`,
    ],
    lifeSeconds: DAY_SECONDS,
  };
}
