import { invalidAt } from '../../lib/errors.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Task, TaskChanges } from './fields.ts';
import { MAX_METADATA_KEYS } from './task.ts';

type Metadata = Task['metadata'];

/** The changes that a PATCH asks for. A merge patch (RFC 7396) keeps the members of `base`'s objects that it omits. */
export function changesIn(
  { metadata, recurrence, ...named }: TaskChanges | Schemas['TaskMergePatch'],
  base?: Task,
): TaskChanges {
  const changes: TaskChanges = named;
  if (metadata !== undefined) changes.metadata = mergeMetadata(base?.metadata ?? {}, metadata);
  if (recurrence !== undefined)
    changes.recurrence = recurrence && mergeRecurrence(base?.recurrence, recurrence);
  return changes;
}

function mergeRecurrence(
  present: Task['recurrence'] | undefined,
  patch: NonNullable<Schemas['RecurrencePatch']>,
) {
  const { rule, ...rest } = { ...present, ...patch };
  if (rule === undefined)
    throw invalidAt(['body', 'recurrence', 'rule'], 'requires', 'is required where there is none yet');
  return { rule, ...rest };
}

function mergeMetadata(present: Metadata, patch: Schemas['MetadataPatch']): Metadata {
  const merged = Object.entries(patch ? { ...present, ...patch } : {}).filter(
    (entry): entry is [string, string] => entry[1] !== null,
  );
  if (merged.length <= MAX_METADATA_KEYS) return Object.fromEntries(merged);
  throw invalidAt(
    ['body', 'metadata'],
    'max_properties',
    `would have more than ${MAX_METADATA_KEYS} entries`,
  );
}
