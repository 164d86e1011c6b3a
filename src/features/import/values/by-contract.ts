import { AppError } from '../../../lib/errors.ts';
import type { Schemas } from '../../../platform/contract/schemas.ts';
import { errorsAgainst } from '../../../platform/contract/validation.ts';
import type { PlainField, TaskChanges } from '../../tasks/fields.ts';
import { type Draft, quote } from '../read/draft.ts';
import { textOf, tryParseJson } from '../syntax/json-stream.ts';

/** Why a request with this value would be refused, if it would. Ids and instants in it get their stored spelling. */
function validationErrorOf(schema: keyof Schemas, value: unknown): string | undefined {
  const [error] = errorsAgainst(schema, value, []);
  return error && (error.loc.length > 1 ? `is invalid: ${error.loc.join('.')} ${error.msg}` : error.msg);
}

export const fitsSchema = <Name extends keyof Schemas>(
  schema: Name,
  value: unknown,
): value is Schemas[Name] => validationErrorOf(schema, value) === undefined;

interface Options {
  /** A cell is always text, so by default it has a number, a boolean or a list as JSON. */
  parse?(text: string): unknown;
  /** Takes a value that fits the contract, and may still refuse it by throwing. */
  store?(changes: TaskChanges): unknown;
  /** What the file says, if the value was made from that. */
  text?: string;
  /** Set if a value that does not fit needs no warning. */
  isQuiet?: boolean;
}

/**
 * Reads a field as a PATCH would take it. Another tool may use the column's name for something else, so a value that
 * does not fit goes to metadata, and does not refuse the file.
 */
export function readByContract(
  draft: Draft,
  column: string,
  field: PlainField,
  value: unknown,
  {
    parse = tryParseJson,
    store = (changes) => Object.assign(draft.task, changes),
    text,
    isQuiet,
  }: Options = {},
): void {
  const parsed = typeof value === 'string' ? parse(value) : undefined;
  let reason: string | undefined;
  for (const reading of parsed === undefined ? [value] : [value, parsed]) {
    const changes = { [field]: reading };
    try {
      reason = validationErrorOf('TaskChanges', changes);
      if (reason === undefined) return void store(changes);
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      reason = error.details.errors?.[0]?.msg;
    }
  }
  const given = text ?? textOf(value);
  if (value !== '') draft.keepInMetadata(column, given, isQuiet ? undefined : `${quote(given)} ${reason}.`);
}
