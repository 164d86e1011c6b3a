import { LRUCache } from 'lru-cache';
import { isTimeZone } from '../../../../lib/time/zones.ts';
import { type Draft, quote } from '../draft.ts';

const known = new LRUCache<string, boolean>({ max: 1000, memoMethod: isTimeZone });

/** The zone that a row names for its times, if it is one. */
export function rowZone(draft: Draft, column: string, name: string): string | undefined {
  if (name === '') return undefined;
  if (name.length < 100 && known.memo(name)) return name;
  draft.keepInMetadata(column, name, `${quote(name)} is not a time zone, so "tz" was used.`);
  return undefined;
}
