import type { Migration } from 'kysely';
import * as accounts from './0001-accounts.ts';
import * as tasks from './0002-tasks.ts';
import * as taskIndexes from './0003-task-indexes.ts';
import * as counters from './0004-counters.ts';
import * as search from './0005-search.ts';
import * as tags from './0006-tags.ts';
import * as sync from './0007-sync.ts';
import * as audit from './0008-audit.ts';
import * as portableSchema from './0009-portable-schema.ts';
import * as versions from './0010-versions.ts';
import * as textRules from './0011-text-rules.ts';
import * as clientIds from './0012-client-ids.ts';
import * as boards from './0013-boards.ts';
import * as trash from './0014-trash.ts';
import * as history from './0015-history.ts';
import * as repeatsAndReminders from './0016-repeats-and-reminders.ts';
import * as looseSearch from './0017-loose-search.ts';
import * as searchIndex from './0018-search-index.ts';
import * as listIndexes from './0019-list-indexes.ts';
import * as taskCounts from './0020-task-counts.ts';
import * as profilesAndSignIns from './0021-profiles-and-sign-ins.ts';
import * as invitations from './0022-invitations.ts';
import * as mail from './0023-mail.ts';
import * as webhooks from './0024-webhooks.ts';
import * as revocation from './0025-revocation.ts';
import * as recurringSubtasks from './0026-recurring-subtasks.ts';
import * as invisibleCharacters from './0027-invisible-characters.ts';
import * as oneInvitationPerAddress from './0028-one-invitation-per-address.ts';
import * as oldWebhookSecrets from './0029-old-webhook-secrets.ts';
import * as rowLookups from './0030-row-lookups.ts';
import * as projectByTitle from './0031-project-by-title.ts';
import * as projectAccess from './0032-project-access.ts';
import * as countsByProject from './0033-counts-by-project.ts';
import * as changesByProject from './0034-changes-by-project.ts';
import * as filterIndexes from './0035-filter-indexes.ts';
import * as views from './0036-views.ts';
import * as planning from './0037-planning.ts';
import * as attachments from './0038-attachments.ts';
import * as notifications from './0039-notifications.ts';
import * as membersInTheFeed from './0040-members-in-the-feed.ts';

/** Kysely's kind of migration. One that takes long also tells the operator, through `report`, how far it has come. */
interface ReportingMigration {
  up(db: Parameters<Migration['up']>[0], report: (progress: string) => void): Promise<void>;
}

/** A released migration is never edited: add the next number instead. */
export const migrations: Record<string, ReportingMigration> = {
  '0001-accounts': accounts,
  '0002-tasks': tasks,
  '0003-task-indexes': taskIndexes,
  '0004-counters': counters,
  '0005-search': search,
  '0006-tags': tags,
  '0007-sync': sync,
  '0008-audit': audit,
  '0009-portable-schema': portableSchema,
  '0010-versions': versions,
  '0011-text-rules': textRules,
  '0012-client-ids': clientIds,
  '0013-boards': boards,
  '0014-trash': trash,
  '0015-history': history,
  '0016-repeats-and-reminders': repeatsAndReminders,
  '0017-loose-search': looseSearch,
  '0018-search-index': searchIndex,
  '0019-list-indexes': listIndexes,
  '0020-task-counts': taskCounts,
  '0021-profiles-and-sign-ins': profilesAndSignIns,
  '0022-invitations': invitations,
  '0023-mail': mail,
  '0024-webhooks': webhooks,
  '0025-revocation': revocation,
  '0026-recurring-subtasks': recurringSubtasks,
  '0027-invisible-characters': invisibleCharacters,
  '0028-one-invitation-per-address': oneInvitationPerAddress,
  '0029-old-webhook-secrets': oldWebhookSecrets,
  '0030-row-lookups': rowLookups,
  '0031-project-by-title': projectByTitle,
  '0032-project-access': projectAccess,
  '0033-counts-by-project': countsByProject,
  '0034-changes-by-project': changesByProject,
  '0035-filter-indexes': filterIndexes,
  '0036-views': views,
  '0037-planning': planning,
  '0038-attachments': attachments,
  '0039-notifications': notifications,
  '0040-members-in-the-feed': membersInTheFeed,
};
