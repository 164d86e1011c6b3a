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
import * as manualOrder from './0013-manual-order.ts';
import * as sections from './0014-sections.ts';
import * as recurrence from './0015-recurrence.ts';
import * as trash from './0016-trash.ts';
import * as listIndexes from './0017-list-indexes.ts';
import * as looseSearch from './0018-loose-search.ts';
import * as taskCounts from './0019-task-counts.ts';
import * as searchProgress from './0020-search-progress.ts';
import * as accessRevision from './0021-access-revision.ts';
import * as sessions from './0022-sessions.ts';
import * as profiles from './0023-profiles.ts';
import * as mail from './0024-mail.ts';
import * as invitations from './0025-invitations.ts';
import * as identities from './0026-identities.ts';
import * as history from './0027-history.ts';
import * as reminders from './0028-reminders.ts';
import * as webhooks from './0029-webhooks.ts';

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
  '0013-manual-order': manualOrder,
  '0014-sections': sections,
  '0015-recurrence': recurrence,
  '0016-trash': trash,
  '0017-list-indexes': listIndexes,
  '0018-loose-search': looseSearch,
  '0019-task-counts': taskCounts,
  '0020-search-progress': searchProgress,
  '0021-access-revision': accessRevision,
  '0022-sessions': sessions,
  '0023-profiles': profiles,
  '0024-mail': mail,
  '0025-invitations': invitations,
  '0026-identities': identities,
  '0027-history': history,
  '0028-reminders': reminders,
  '0029-webhooks': webhooks,
};
