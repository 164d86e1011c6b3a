import { readContract } from '../../../../platform/contract/document.ts';
import { type Checker, schemaChecker } from '../../../../platform/contract/validation/schema-checker.ts';
import { findUnstorable } from '../../../../platform/contract/validation/storable.ts';
import type { PlainField } from '../../../tasks/fields.ts';
import { type Draft, quote } from '../draft.ts';
import { tryParseJson } from '../syntax/json-records.ts';
import { textOf } from './structures.ts';

let checkChanges: Checker | undefined;

/** Why a PATCH with this body would be refused, if it would. Ids and instants in it get their stored spelling. */
function validationErrorOf(changes: object): string | undefined {
  checkChanges ??= schemaChecker(
    { $ref: '#/components/schemas/TaskChanges', components: readContract().components },
    [],
  );
  return (checkChanges(changes)[0] ?? findUnstorable(changes, [])[0])?.msg;
}

/**
 * Reads a field that has no reader of its own: it takes what a PATCH would take. Another tool may use the column's
 * name for something else, so a value that does not fit goes to metadata, and does not refuse the file.
 */
export function readByContract(draft: Draft, column: string, field: PlainField, value: unknown): void {
  // A cell is always text, so it has a number, a boolean or a list as JSON.
  const parsed = typeof value === 'string' ? tryParseJson(value) : undefined;
  let error: string | undefined;
  for (const reading of parsed === undefined ? [value] : [value, parsed]) {
    const changes = { [field]: reading };
    error = validationErrorOf(changes);
    if (error === undefined) return void Object.assign(draft.task, changes);
  }
  if (value !== '') draft.keepInMetadata(column, textOf(value), `${quote(textOf(value))} ${error}.`);
}
