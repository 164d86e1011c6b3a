// Changes to the `metadata` of a task, a project or a view.
import { invalidAt } from '../../../lib/errors.ts';
import type { Schemas } from '../../../platform/contract/schemas.ts';
import type { Task } from '../fields.ts';
import { inBody, type LocateField, MAX_METADATA_KEYS } from './task.ts';

export function mergeMetadata(
  present: Task['metadata'],
  patch: Schemas['MetadataPatch'],
  locate: LocateField,
) {
  const merged = Object.entries(patch ? { ...present, ...patch } : {}).filter(
    (entry): entry is [string, string] => entry[1] !== null,
  );
  if (merged.length <= MAX_METADATA_KEYS) return Object.fromEntries(merged);
  throw invalidAt(locate('metadata'), 'max_properties', `would have more than ${MAX_METADATA_KEYS} entries`);
}

/** A PATCH's changes, with the whole metadata that the object is to have if they name it. */
export function withMetadata<Changes extends { metadata?: Schemas['MetadataPatch'] }>(
  before: Pick<Task, 'metadata'>,
  { metadata, ...others }: Changes,
  merges: boolean,
): Omit<Changes, 'metadata'> & Partial<Pick<Task, 'metadata'>> {
  if (metadata === undefined) return others;
  return { ...others, metadata: mergeMetadata(merges ? before.metadata : {}, metadata, inBody) };
}
