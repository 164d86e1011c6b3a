import { pick } from '../../lib/objects.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { INITIAL_VALUES, REPLACED_FIELDS, type TaskChanges, WRITABLE_FIELDS } from './fields.ts';

/** The changes that a PUT asks for. Its body may hold read-only fields, which are ignored. */
export function replacementOf(input: Schemas['TaskReplace']): TaskChanges {
  return { ...pick(INITIAL_VALUES, REPLACED_FIELDS), ...pick(input, WRITABLE_FIELDS) };
}
