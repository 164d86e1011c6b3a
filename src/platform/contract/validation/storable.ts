import { type InvalidValue, invalidAt, MAX_LISTED_ERRORS } from '../../../lib/errors.ts';

const MAX_DEPTH = 16;
/** More than the largest valid body holds. It bounds the work of parsing a body and of listing its errors. */
const MAX_VALUES = 150_000;

const [QUOTE, BACKSLASH, COMMA, BRACKET, BRACE] = Buffer.from('"\\,[{');

/** Counts before parsing, because parsing millions of tiny values would block the event loop for seconds. */
export function refuseTooManyValues(json: Buffer): void {
  if (json.length <= MAX_VALUES) return;
  let count = 0;
  let inString = false;
  for (let at = 0; at < json.length && count <= MAX_VALUES; at++) {
    const byte = json[at];
    if (byte === BACKSLASH) at++;
    else if (byte === QUOTE) inString = !inString;
    else if (!inString && (byte === COMMA || byte === BRACKET || byte === BRACE)) count++;
  }
  if (count > MAX_VALUES)
    throw invalidAt(['body'], 'too_many_values', `must hold at most ${MAX_VALUES} values`);
}

export const isStorableText = (text: string) => !text.includes('\0') && text.isWellFormed();

/** Returns an error for each string that PostgreSQL cannot store. Throws if the value is nested too deeply. */
export function findUnstorable(value: unknown, root: string[]): InvalidValue[] {
  const errors: InvalidValue[] = [];
  const loc = [...root];
  function visit(node: unknown): void {
    if (typeof node === 'string') {
      if (isStorableText(node) || errors.length >= MAX_LISTED_ERRORS) return;
      errors.push({ loc: [...loc], msg: 'must not contain U+0000 or a lone surrogate', type: 'characters' });
    } else if (node !== null && typeof node === 'object') {
      if (loc.length > MAX_DEPTH) throw invalidAt(root, 'too_deep', `must nest at most ${MAX_DEPTH} deep`);
      for (const [key, child] of Array.isArray(node) ? node.entries() : Object.entries(node)) {
        loc.push(String(key));
        if (typeof key === 'string' && !isStorableText(key)) visit(key);
        visit(child);
        loc.pop();
      }
    }
  }

  visit(value);
  return errors;
}
