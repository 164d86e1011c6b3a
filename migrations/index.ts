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

/** A released migration is never edited: add the next number instead. */
export const migrations: Record<string, Migration> = {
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
};
