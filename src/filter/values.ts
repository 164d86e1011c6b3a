// Reads each kind of value in a filter. times.ts has the times.
import { contentOf, fail, keywordOf, unexpected, type Value } from './syntax.ts';

/** For a value that is no time. */
export function withoutShifts(value: Value): Value {
  const [shift] = value.shifts;
  return shift ? fail('expected no offset, because only a time takes one', shift.at) : value;
}

export const isNull = (value: Value) => keywordOf(value) === 'null' && !!withoutShifts(value);

export const stringOf = (value: Value, expected = 'a string in double quotes') =>
  value.kind === 'string' ? contentOf(withoutShifts(value)) : unexpected(value, expected);

export const stringsOf = (values: Value[]) => values.map((value) => stringOf(value));

export function booleanOf(value: Value): boolean {
  const word = keywordOf(withoutShifts(value));
  return word === 'true' || (word === 'false' ? false : unexpected(value, 'true or false'));
}

export function numberOf(value: Value): number {
  const { kind, text } = withoutShifts(value);
  const isNumber =
    kind === 'word' && /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text));
  return isNumber ? Number(text) : unexpected(value, 'a number');
}
