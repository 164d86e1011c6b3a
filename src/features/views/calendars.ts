// The secret addresses at which calendar apps read views. Triggers end them: see migrations/0036-views.ts.
import { AppError } from '../../lib/errors.ts';
import { hashSecret, newSecret } from '../../lib/secrets.ts';
import type { Database } from '../../platform/db/database.ts';
import { findReader } from '../../platform/workspace/memberships.ts';
import type { Write } from '../../platform/workspace/write.ts';
import { getView, type View } from './queries.ts';

/** Returns the secret, which replaces the writer's earlier one for this view. */
export async function createCalendar({ tx, workspaceId, userId }: Write, view: View): Promise<string> {
  const secret = newSecret('calendar');
  const secret_hash = hashSecret(secret);
  await tx
    .insertInto('calendars')
    .values({ workspace_id: workspaceId, view_id: view.id, user_id: userId, secret_hash })
    .onConflict((earlier) =>
      earlier.columns(['workspace_id', 'view_id', 'user_id']).doUpdateSet({ secret_hash }),
    )
    .execute();
  return secret;
}

export async function deleteCalendar({ tx, workspaceId, userId }: Write, view: View): Promise<void> {
  await tx
    .deleteFrom('calendars')
    .where('workspace_id', '=', workspaceId)
    .where('view_id', '=', view.id)
    .where('user_id', '=', userId)
    .execute();
}

/** The view that a secret stands for, and its reader as they are now. */
export async function getCalendar(db: Database, secret: string) {
  const calendar = await db
    .selectFrom('calendars')
    .innerJoin('users', 'users.id', 'user_id')
    .select(['workspace_id as workspaceId', 'user_id as userId', 'view_id as viewId', 'tz'])
    .where('secret_hash', '=', hashSecret(secret))
    .where('is_active', '=', true)
    .executeTakeFirst();
  if (!calendar) throw new AppError('not_found', 'not_found', 'There is no such calendar, or it has ended.');
  const reader = await findReader(db, calendar);
  return { reader, tz: calendar.tz, view: await getView(db, reader, calendar.viewId) };
}
