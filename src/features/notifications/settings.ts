// Which types of notification each channel sends to a person.
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Database } from '../../platform/db/database.ts';

type Settings = Schemas['NotificationSettings'];
export type NotificationType = Schemas['NotificationType'];
export type ChannelName = keyof Settings;

const DEFAULTS: Record<ChannelName, NotificationType[]> = {
  mail: ['assigned', 'mentioned', 'reminder'],
  push: [
    'assigned',
    'mentioned',
    'commented',
    'completed',
    'due_changed',
    'unblocked',
    'reminder',
    'added_to_project',
  ],
};

/** Takes a row of `inboxes`, if there is one. */
export const settingsIn = (inbox: Record<ChannelName, string[] | null> | undefined): Settings => ({
  mail: inbox?.mail ?? DEFAULTS.mail,
  push: inbox?.push ?? DEFAULTS.push,
});

export const getSettings = async (db: Database, userId: string) =>
  settingsIn(
    await db.selectFrom('inboxes').select(['mail', 'push']).where('user_id', '=', userId).executeTakeFirst(),
  );

export async function updateSettings(db: Database, user_id: string, { mail, push }: Partial<Settings>) {
  const changes = { user_id, mail: mail && [...new Set(mail)], push: push && [...new Set(push)] };
  const inbox = await db
    .insertInto('inboxes')
    .values(changes)
    .onConflict((existing) => existing.column('user_id').doUpdateSet(changes))
    .returning(['mail', 'push'])
    .executeTakeFirst();
  return settingsIn(inbox);
}
