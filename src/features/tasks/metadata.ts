import { invalidAt } from '../../lib/errors.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import type { Task } from './fields.ts';
import { MAX_METADATA_KEYS } from './task.ts';

type Metadata = Task['metadata'];

/** RFC 7396, for an object that holds only strings. */
export function mergeMetadata(present: Metadata, patch: Schemas['MetadataPatch']): Metadata {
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
