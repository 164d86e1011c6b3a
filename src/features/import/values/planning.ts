// Reads a task's start, its estimate, the tasks that it waits for, and its custom fields.

import type { CustomField } from '../../../filter/fields.ts';
import { fold } from '../../../lib/fold.ts';
import { parseUuid } from '../../../lib/ids.ts';
import { durationIn, secondsOf } from '../../../lib/time/durations.ts';
import type { Schemas } from '../../../platform/contract/schemas.ts';
import { isStorableText } from '../../../platform/contract/validation.ts';
import { mistakeIn } from '../../tasks/custom-fields.ts';
import { type Draft, quote, type RawDate } from '../read/draft.ts';
import { objectIn, textOf, tryParseJson } from '../syntax/json-stream.ts';
import { readByContract } from './by-contract.ts';
import { isNoValue, readBoolean, readNumber, withoutZeroFraction } from './words.ts';

/** Earlier releases kept every start in metadata, so one that cannot be read must not refuse the file. */
export function addStart(draft: Draft, date: Omit<RawDate, 'field'>): void {
  const store = (start_date: string) => Object.assign(draft.task, { start_date });
  draft.addDate({ field: 'day', mayBeFreeText: !draft.columnNamed(date.column)?.isChosen, store, ...date });
}

const CLOCK = /^(\d+):([0-5]\d)(?::[0-5]\d)?$/;
const WITH_UNITS =
  /^(?:([\d.,]+) ?(?:h|hrs?|hours?|std)\b ?|([\d.,]+)h)?(?:([\d.,]+) ?(?:m|mins?|minutes?))?$/i;

/** Days are not read: one may have 8 hours or 24. */
function minutesIn(text: string): number | undefined {
  const duration = /^PT/i.test(text) && durationIn(text);
  if (duration) return secondsOf(duration) / 60;
  const [clock, clockHours, clockMinutes] = CLOCK.exec(text) ?? [];
  if (clock) return Number(clockHours) * 60 + Number(clockMinutes);
  const [words, spaced, hours = spaced ?? '0', minutes = '0'] = WITH_UNITS.exec(text) ?? [];
  return words ? (readNumber(hours) ?? Number.NaN) * 60 + (readNumber(minutes) ?? Number.NaN) : undefined;
}

/** `unit` is the minutes that a bare number counts. Without it, such a number could be hours, days or points. */
export function readEstimate(draft: Draft, column: string, text: string, unit: number | undefined): void {
  if (isNoValue(text)) return;
  const number = readNumber(text);
  const minutes = number === undefined ? minutesIn(text) : unit && number * unit;
  if (minutes === 0 || number === 0) return;
  if (minutes) readByContract(draft, column, 'estimate_minutes', Math.ceil(minutes - 0.001), { text });
  else if (number === undefined)
    draft.keepInMetadata(column, text, `${quote(text)} is not a length of time such as 1h 30m.`);
  else
    draft.warnOnce(
      column,
      'The numbers have no unit, and are kept in metadata. If they are minutes, say so with "column".',
    );
}

const MAX_BLOCKERS = 50;
const MAX_REF_LENGTH = 1000;

/** Takes a list, or a text with commas between ids or titles. */
export function addBlockers(draft: Draft, column: string, value: unknown): void {
  const { task } = draft;
  const given = typeof value === 'string' && value.startsWith('[') ? (tryParseJson(value) ?? value) : value;
  const items: unknown[] = Array.isArray(given) ? given : textOf(given).split(/[,;\n]/);
  const refs = items
    .map((item) => textOf(objectIn(item).gid ?? objectIn(item).id ?? item).trim())
    .filter((ref) => !isNoValue(ref))
    .map((ref) => parseUuid(ref) ?? withoutZeroFraction(ref));
  const isRef = (ref: string) => ref.length <= MAX_REF_LENGTH && isStorableText(ref);
  if (task.blockerRefs.length + refs.length > MAX_BLOCKERS || !refs.every(isRef)) {
    draft.keepInMetadata(
      column,
      textOf(value),
      `${quote(textOf(value))} is not a list of up to ${MAX_BLOCKERS} tasks.`,
    );
    return;
  }
  task.blockerRefs = [...task.blockerRefs, ...refs];
  if (typeof given === 'string' && refs.length > 1 && isRef(given)) task.blockerTitle = given.trim();
}

export type DefinedField = Schemas['Field'] & Pick<CustomField, 'type'>;

/** A value that does not fit is a warning, unless the caller has chosen the field. */
export function customReader({ key, type, options }: DefinedField, { isChosen = false } = {}) {
  const field = { key, type, options: options.map((option) => option.key) };
  const byName = new Map(
    options.flatMap(({ key, name }) => [key, name].map((each) => [fold(each) || each, key])),
  );
  const optionFor = (text: string) =>
    options.find(({ key, name }) => key === text || name === text)?.key ?? byName.get(fold(text));
  const read =
    type === 'number'
      ? readNumber
      : type === 'boolean'
        ? readBoolean
        : type === 'select'
          ? optionFor
          : String;
  return (draft: Draft, column: string, given: unknown): void => {
    const text = textOf(given).trim();
    const store = (value: string | number | boolean) =>
      Object.assign(draft.task, { fields: { ...draft.task.fields, [key]: value } });
    const value = read(text) ?? text;
    const mistake = isStorableText(text) ? mistakeIn(field, value) : 'cannot hold U+0000 or a lone surrogate';
    if (!mistake) store(value);
    else if (isNoValue(text)) return;
    else if (type === 'date') draft.addDate({ field: 'day', column, text, store, mayBeFreeText: !isChosen });
    else if (isChosen) draft.fail(column, 'field_value', `The field ${key} ${mistake}.`);
    else draft.keepInMetadata(column, text, `The field ${key} ${mistake}.`);
  };
}
