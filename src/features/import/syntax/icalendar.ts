// Splits an iCalendar file into its components, so that ical.js parses one at a time, and never the whole file.
import { AppError, truncate } from '../../../lib/errors.ts';
import { parseWallClock } from '../../../lib/time/instants.ts';
import { parseRule } from '../../recurrence/rule.ts';
import { occurrences } from '../../recurrence/series.ts';
import { unreadable } from '../report.ts';
import { type Chunks, linesOf, MAX_RECORD_LENGTH, recordTooLong } from './text.ts';

/** The forms of jCal (RFC 7265), with names in lower case. */
export type Property = [
  name: string,
  parameters: Record<string, unknown>,
  type: string,
  ...values: unknown[],
];
export type Component = [name: string, properties: Property[], components: Component[]];

/** A component of a calendar, or the properties of the calendar itself. */
export interface Block {
  row: number;
  /** In capitals. */
  name: string;
  lines: string[];
  length: number;
}

const BOUNDARY = /^(BEGIN|END):([\w-]+)\s*$/i;
const MAX_DEPTH = 10;

const invalid = (row: number, fault: string) => unreadable('icalendar_syntax', `Line ${row}: ${fault}`);

export async function* blocksOf(chunks: Chunks): AsyncGenerator<Block[]> {
  /** The calendar, and then each component that is open within it. */
  const open: Block[] = [];
  const bare = { row: 1, name: 'VCALENDAR', lines: [], length: 0 };
  for await (const lines of linesOf(chunks)) {
    const ended: Block[] = [];
    for (const { row, text } of lines) {
      if (text === '') continue;
      const [, boundary = '', word = ''] = BOUNDARY.exec(text) ?? [];
      const name = word.toUpperCase();
      // A single task may come without a calendar around it.
      if (open.length === 0 && name === 'VTODO') open.push(bare);
      else if (open.length === 1 && open[0] === bare && name !== 'VTODO') open.pop();
      if (boundary.toUpperCase() === 'BEGIN' && open.push({ row, name, lines: [], length: 0 }) > MAX_DEPTH)
        throw invalid(row, `Components nest more than ${MAX_DEPTH} deep.`);
      const block = open[1] ?? open[0];
      if (!block && !/\w/.test(text)) continue;
      if (!block || open[0]?.name !== 'VCALENDAR')
        throw invalid(row, 'This is outside BEGIN:VCALENDAR and END:VCALENDAR.');
      block.lines.push(text);
      block.length += text.length;
      if (block.length > MAX_RECORD_LENGTH) throw recordTooLong(block.row);
      if (boundary.toUpperCase() !== 'END') continue;
      const closed = open.pop();
      if (closed?.name !== name)
        throw invalid(row, `${truncate(text, 60)} does not end the ${closed?.name} of line ${closed?.row}.`);
      if (closed === block) ended.push(closed);
    }
    yield ended;
  }
  const unclosed = open.at(-1);
  if (unclosed && unclosed !== bare)
    throw invalid(unclosed.row, `The ${unclosed.name} has no END. Is the file cut off?`);
}

/** A limit, because the library may search the whole line for each parameter. */
const MAX_PARAMETERS = 200;
const hasTooManyParameters = (line: string) =>
  line.length > 10_000 &&
  line.split(/(?<!\\);[^;=:]*=/, MAX_PARAMETERS + 2).length > MAX_PARAMETERS + 1 &&
  !/^[^:"]{0,200}:/.test(line);

/** Gives a function that parses a block. An RRULE stays text, under the name `x-rrule`, for our own check to judge. */
export async function loadBlockParser(): Promise<(block: Block) => Component> {
  const { default: ICAL } = await import('ical.js');
  return ({ row, lines }) => {
    const unfolded = lines
      .join('\n')
      .replace(/\n[ \t]/g, '')
      .split('\n');
    if (unfolded.some(hasTooManyParameters))
      throw invalid(row, `A property has more than ${MAX_PARAMETERS} parameters.`);
    try {
      return ICAL.parse(unfolded.map((line) => line.replace(/^(?=RRULE[:;])/i, 'X-')).join('\r\n'));
    } catch (error) {
      throw invalid(
        row,
        `What starts here is not valid iCalendar (${truncate(error instanceof Error ? error.message : '', 200)}).`,
      );
    }
  };
}

export const propertyOf = ([, properties]: Component, name: string) =>
  properties.find(([each]) => each === name);

/** The library takes every date for one with a time, unless VALUE=DATE says otherwise. */
export const withoutEmptyTime = (value: string) => value.replace(/(?<=^[\d-]{10})T::$/, '');

export const valueIn = (property: Property | undefined) => withoutEmptyTime(String(property?.[3] ?? ''));

/** The library leaves the escapes in a property that it does not know. */
export const unescaped = (text: string) =>
  text.replace(/\\([\\;,nN])/g, (_, character) => (/n/i.test(character) ? '\n' : character));

/** A zone with all its history has about a hundred observances. Only the latest matter. */
const MAX_OBSERVANCES = 20;

/** The last time, not after `local`, at which an observance began. A rule is followed for the year before. */
function lastOnset(observance: Component, local: string): string {
  const start = parseWallClock(valueIn(propertyOf(observance, 'dtstart')));
  if (!start || start > local) return '';
  const listed = observance[1].flatMap(([name, , , ...dates]) =>
    name === 'rdate' ? dates.slice(-200).map(String) : [],
  );
  let last = listed.reduce((latest, date) => (date <= local && date > latest ? date : latest), start);
  const text = valueIn(propertyOf(observance, 'x-rrule'));
  if (!text) return last;
  const fromDay = `${String(Math.max(1, Number(local.slice(0, 4)) - 1)).padStart(4, '0')}-01-01`;
  for (const onset of occurrences({ rule: parseRule(text), start, tz: 'UTC' }, fromDay)) {
    if (onset > local) break;
    if (onset > last) last = onset;
  }
  return last;
}

/** For a zone with no known name: its offset at a wall-clock time, such as `+01:00`, if its VTIMEZONE says. */
export function offsetIn([, , observances]: Component, local: string): string | undefined {
  if (!parseWallClock(local)) return undefined;
  try {
    const onsets = observances
      .slice(-MAX_OBSERVANCES)
      .map((observance) => ({ observance, at: lastOnset(observance, local) }));
    const [latest] = onsets.filter(({ at }) => at).sort((a, b) => b.at.localeCompare(a.at));
    return latest && /^[+-]\d\d:\d\d/.exec(valueIn(propertyOf(latest.observance, 'tzoffsetto')))?.[0];
  } catch (error) {
    if (error instanceof AppError) return undefined;
    throw error;
  }
}
