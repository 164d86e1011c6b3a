import { type InvalidValue, invalidAt, MAX_LISTED_ERRORS } from '../problem.ts';

export const MAX_DEPTH = 16;
/** More than the largest valid body holds. It bounds the work that listing a body's errors can take. */
const MAX_VALUES = 150_000;

export const isStorableText = (text: string) => !text.includes('\0') && text.isWellFormed();

/** Finds the text that PostgreSQL cannot store, and refuses at once a value too deep or too many-sided. */
export function findUnstorable(value: unknown, root: string[]): InvalidValue[] {
  const errors: InvalidValue[] = [];
  const loc = [...root];
  let count = 0;

  function visit(node: unknown): void {
    if (++count > MAX_VALUES)
      throw invalidAt(root, 'too_many_values', `must hold at most ${MAX_VALUES} values`);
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
