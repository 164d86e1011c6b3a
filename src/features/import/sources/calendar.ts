// The VTODOs of an iCalendar file, also of Taskwright's own.

import { keysOf } from '../../../lib/objects.ts';
import { durationIn, secondsOf } from '../../../lib/time/durations.ts';
import { isDate, parseInstant, parseWallClock } from '../../../lib/time/instants.ts';
import { daysBetween } from '../../../lib/time/zones.ts';
import { OWN_PROPERTY } from '../../export/portable-task.ts';
import { tryParseRule } from '../../recurrence/rule.ts';
import { firstOccurrenceExcept } from '../../recurrence/series.ts';
import { dayPart, wallClockAt } from '../../recurrence/wall-clock.ts';
import { plainRule } from '../../recurrence/write-rule.ts';
import { planColumns } from '../read/columns.ts';
import { type Draft, quote, type RawDate } from '../read/draft.ts';
import { readFields } from '../read/fields.ts';
import { containerDraft, positionOf, projectNamed } from '../read/hierarchy.ts';
import { forEachItem, type ImportSource, mapBatches, type ReadContext } from '../read/source.ts';
import type { Report } from '../report.ts';
import {
  type Block,
  blocksOf,
  type Component,
  loadBlockParser,
  offsetIn,
  type Property,
  propertyOf,
  unescaped,
  valueIn,
  withoutEmptyTime,
} from '../syntax/icalendar.ts';
import { objectIn, textIn, textOf, tryParseJson } from '../syntax/json-stream.ts';
import type { TextFile } from '../syntax/text.ts';
import { loadZoneNames, rowZone } from '../values/dates.ts';
import { addBlockers, addStart, readEstimate } from '../values/planning.ts';
import { MAX_REMINDERS } from '../values/schedule.ts';

const isOverride = ({ name, lines }: Block) =>
  name === 'VTODO' && lines.some((line) => /^RECURRENCE-ID[:;]/i.test(line));

/** The occurrence that a VTODO overrides, or else its first. */
function occurrenceOf(todo: Component): string {
  const time = propertyOf(todo, 'recurrence-id') ?? propertyOf(todo, 'dtstart') ?? propertyOf(todo, 'due');
  return `${valueIn(propertyOf(todo, 'uid'))} ${valueIn(time)}`;
}

/** Collects the calendars' names, the zones and the overrides, which may come anywhere in the file. */
async function readAhead(
  file: TextFile,
  parse: (block: Block) => Component,
  reserveMemory: ReadContext['reserveMemory'],
) {
  const names: string[] = [];
  const zones = new Map<string, Component>();
  const overriddenDues = new Map<string, Property | undefined>();
  /** For each UID, the occurrences that have a VTODO of their own. */
  const overridden = new Map<string, string[]>();
  await forEachItem(blocksOf(file.chunks()), (block) => {
    if (block.name !== 'VCALENDAR' && block.name !== 'VTIMEZONE' && !isOverride(block)) return;
    reserveMemory(block.length);
    const component = parse(block);
    if (block.name === 'VCALENDAR')
      names.push(unescaped(valueIn(propertyOf(component, 'x-wr-calname') ?? propertyOf(component, 'name'))));
    else if (block.name === 'VTIMEZONE') zones.set(valueIn(propertyOf(component, 'tzid')), component);
    else {
      const [uid, occurrence] = [
        valueIn(propertyOf(component, 'uid')),
        valueIn(propertyOf(component, 'recurrence-id')),
      ];
      if (!overridden.get(uid)?.push(occurrence)) overridden.set(uid, [occurrence]);
      const isDone =
        propertyOf(component, 'completed') ||
        /^(completed|cancelled)$/i.test(valueIn(propertyOf(component, 'status')));
      if (!isDone) overriddenDues.set(occurrenceOf(component), propertyOf(component, 'due'));
    }
  });

  // An override of a repeat's first occurrence only moves the task. Any other is a task of its own.
  const movedDues = new Map<string, Property>();
  if (overriddenDues.size > 0) {
    await forEachItem(blocksOf(file.chunks()), (block) => {
      const first = block.name === 'VTODO' && !isOverride(block) ? occurrenceOf(parse(block)) : '';
      const due = overriddenDues.get(first);
      if (due) movedDues.set(first, due);
    });
  }
  return { names, zones, movedDues, overridden };
}

async function* readCalendars(file: TextFile, { report, reserveMemory }: ReadContext) {
  const [parse, zoneOf] = await Promise.all([loadBlockParser(), loadZoneNames()]);
  const { names, zones, movedDues, overridden } = await readAhead(file, parse, reserveMemory);

  const timeOf: TimeReader = (draft, property) => {
    const [text, name] = [valueIn(property), textIn(property[1].tzid)];
    const definition = zoneOf(name) ? undefined : zones.get(name);
    const offset = definition && offsetIn(definition, text);
    return offset ? { text: text + offset } : { text, zone: rowZone(draft, 'TZID', name, zoneOf) };
  };

  let calendarIndex = 0;
  yield* mapBatches(blocksOf(file.chunks()), (block) => {
    const name = names[block.name === 'VCALENDAR' ? calendarIndex++ : calendarIndex]?.trim();
    const project = name ? projectNamed(name) : null;
    if (block.name === 'VCALENDAR') return project ? containerDraft(block.row, report, project) : [];
    if (block.name === 'VTIMEZONE') return [];
    const component = parse(block);
    if (block.name !== 'VTODO') {
      report.skip(
        block.row,
        null,
        `The ${block.name} ${quote(valueIn(propertyOf(component, 'summary')))} was skipped: only a VTODO is a task.`,
      );
      return [];
    }

    const overrides = isOverride(block);
    const movedDue = movedDues.get(occurrenceOf(component));
    if (overrides && movedDue) return [];
    const draft = readTodo(block.row, component, report, timeOf, movedDue);
    if (overrides) draft.task.ref = null;
    draft.task.project ??= project;
    const others = !overrides && !movedDue && overridden.get(valueIn(propertyOf(component, 'uid')));
    return others && !passOver(draft, component, others) ? [] : draft;
  });
}

/**
 * A repeat's VTODO keeps its first dates, even once that occurrence is done. This moves the draft on to the first
 * occurrence that has no VTODO of its own, and returns false if none is left.
 */
function passOver(draft: Draft, todo: Component, overridden: string[]): boolean {
  const { rawRecurrence, rawDates, zone: tz = 'UTC' } = draft;
  const start = valueIn(propertyOf(todo, 'dtstart') ?? propertyOf(todo, 'due')).replace(/Z$/, '');
  const rule = tryParseRule(rawRecurrence?.text ?? '');
  if (draft.isOwn || !rawRecurrence || !rule || !(isDate(start) || parseWallClock(start))) return true;
  const days = new Set(overridden.map((time) => dayPart(parseInstant(time) ? wallClockAt(time, tz) : time)));
  if (!days.has(dayPart(start))) return true;
  const next = firstOccurrenceExcept({ rule, start, tz }, days);
  if (!next) return false;
  // A series of the 31st stays one, even if it goes on in February.
  const anchor = rawDates.find(({ field, laterBy }) => field === 'due' && !laterBy)?.text.slice(0, 19);
  rawRecurrence.value = { ...objectIn(rawRecurrence.value), rule: next.rule.text, start: anchor };
  const passed = daysBetween(dayPart(start), dayPart(next.local));
  for (const date of rawDates.filter(({ field }) => /^(due|day|reminder)$/.test(field)))
    date.laterBy = { days: passed + (date.laterBy?.days ?? 0), seconds: date.laterBy?.seconds ?? 0 };
  return true;
}

export const calendar: ImportSource = {
  format: 'ics',
  isTool: true,
  open: ({ text }) =>
    text && /^\s*BEGIN:V(CALENDAR|TODO)/i.test(text.head)
      ? (context) => readCalendars(text, context)
      : undefined,
};

/** Gives a date's text, and the zone to read it in. */
type TimeReader = (draft: Draft, property: Property) => Pick<RawDate, 'text' | 'zone'>;

const TIMES = { created: 'created_at', 'last-modified': 'updated_at', completed: 'completed_at' } as const;

/** Also lists DTSTAMP and SEQUENCE, which only serve to synchronise calendars. */
const READ_ELSEWHERE = new Set([
  ...keysOf(TIMES),
  'due',
  'dtstart',
  'x-rrule',
  OWN_PROPERTY,
  'dtstamp',
  'sequence',
]);

function readProperty(draft: Draft, property: Property): void {
  const { task } = draft;
  const [name, parameters, type, ...values] = property;
  const [column, text] = [name.toUpperCase(), valueIn(property)];
  // Our own property says the same.
  const isBlocker = name === 'related-to' && /^depends-on$/i.test(textIn(parameters.reltype));
  if (READ_ELSEWHERE.has(name) || (isBlocker && draft.isOwn)) return;
  // These go to metadata too, below.
  if (isBlocker) addBlockers(draft, column, [text]);
  else if (name === 'estimated-duration') readEstimate(draft, column, text, undefined);
  else if (name === 'x-apple-sort-order' && !draft.isOwn) task.position = positionOf(text);
  else if (name === 'attach') draft.loses('files', column);

  if (name === 'uid') task.ref = text;
  else if (name === 'summary') task.title = draft.isOwn ? text : text.trim();
  else if (name === 'description') task.description = text || (draft.isOwn ? '' : null);
  else if (name === 'categories') for (const tag of values) task.tags.push(String(tag));
  else if (name === 'comment')
    draft.addComment(column, text, { created_at: textIn(parameters['x-created']) });
  else if (name === 'related-to' && /^(parent)?$/i.test(textIn(parameters.reltype)))
    task.parentRef = text || null;
  else if (name === 'priority' && /^\d$/.test(text)) {
    // Only our own file can say "urgent", which it writes as 1.
    if (text !== '1' || task.priority !== 'urgent')
      task.priority = text === '0' ? 'none' : text < '5' ? 'high' : text === '5' ? 'medium' : 'low';
  } else if (name === 'status' && /^(completed|needs-action)$/i.test(text))
    draft.setCompleted(/^completed$/i.test(text));
  else if (name === 'percent-complete' && /^(0|100)$/.test(text)) draft.seemsCompleted ||= text === '100';
  else {
    draft.seemsCompleted ||= name === 'status' && /^cancelled$/i.test(text);
    const why = /^(exdate|rdate|exrule)$/.test(name)
      ? 'A repeat here has no added or excepted days.'
      : undefined;
    draft.keepInMetadata(
      column,
      type === 'unknown'
        ? unescaped(text)
        : values.map((value) => withoutEmptyTime(textOf(value))).join(', '),
      why,
    );
  }
}

function readAlarm(draft: Draft, trigger: Property, start: Property | undefined, timeOf: TimeReader): void {
  const column = 'TRIGGER';
  const text = valueIn(trigger);
  const offset = durationIn(text);
  if (trigger[2] !== 'duration')
    draft.addDate({ field: 'reminder', column, mayBeFreeText: true, ...timeOf(draft, trigger) });
  // It counts from the start, unless it says otherwise.
  else if (start && offset && !/^end$/i.test(textIn(trigger[1].related)))
    draft.addDate({ field: 'reminder', column, laterBy: offset, ...timeOf(draft, start) });
  else draft.rawReminders.push({ column, text, offset });
}

function readSchedule(
  draft: Draft,
  todo: Component,
  timeOf: TimeReader,
  movedDue: Property | undefined,
): void {
  const [start, rule] = [propertyOf(todo, 'dtstart'), valueIn(propertyOf(todo, 'x-rrule'))];
  const duration = durationIn(valueIn(propertyOf(todo, 'duration')));
  const ownDue = propertyOf(todo, 'due');
  // A repeat needs a due.
  const due = movedDue ?? ownDue ?? (duration !== undefined || rule ? start : undefined);
  if (due) {
    const time = timeOf(draft, due);
    draft.zone = time.zone;
    draft.addDate({
      field: 'due',
      column: 'DUE',
      form: 'time',
      laterBy: due === start ? duration : undefined,
      ...time,
    });
  }
  const earlierStart =
    start && valueIn(start) !== valueIn(ownDue ?? (duration && secondsOf(duration) ? undefined : due))
      ? start
      : undefined;
  if (earlierStart && !draft.rawDates.some(({ field }) => field === 'day')) {
    draft.keepInMetadata('DTSTART', valueIn(earlierStart));
    if (!draft.isOwn) addStart(draft, { column: 'DTSTART', form: 'time', ...timeOf(draft, earlierStart) });
  }

  if (rule && !draft.rawRecurrence) {
    // A time in UTC repeats by the clock of UTC.
    const tz = valueIn(due).endsWith('Z') ? 'UTC' : undefined;
    const anchor = movedDue && valueIn(ownDue ?? start).replace(/Z$/, '');
    draft.rawRecurrence = {
      column: 'RRULE',
      text: rule,
      value: {
        rule: plainRule(rule),
        ...(tz && { tz }),
        ...(anchor && { start: anchor, scheduled: anchor }),
      },
    };
    if (
      earlierStart &&
      ownDue &&
      /BY/i.test(rule) &&
      valueIn(start).slice(0, 10) !== valueIn(ownDue).slice(0, 10)
    )
      draft.warn(
        'RRULE',
        `${quote(rule)} names the days on which the task starts. Here it names those on which it is due.`,
      );
  }
  if (draft.task.reminders.length > 0) return;
  // One more than the limit, so that the excess causes a warning.
  for (const alarm of todo[2].slice(0, MAX_REMINDERS + 1)) {
    const trigger = propertyOf(alarm, 'trigger');
    if (propertyOf(alarm, 'proximity') ?? propertyOf(alarm, 'x-apple-proximity'))
      draft.warn('VALARM', 'An alarm for a place was left out.');
    // Apple writes an alarm that does nothing, to say that there is none.
    else if (trigger && !/^none$/i.test(valueIn(propertyOf(alarm, 'action'))))
      readAlarm(draft, trigger, earlierStart, timeOf);
  }
}

/** `movedDue` is set if another VTODO moves the first occurrence of this one. */
function readTodo(
  row: number,
  todo: Component,
  report: Report,
  timeOf: TimeReader,
  movedDue?: Property,
): Draft {
  const own = objectIn(tryParseJson(unescaped(valueIn(propertyOf(todo, OWN_PROPERTY)))));
  const keys = Object.keys(own);
  const draft = readFields(row, keys.length > 0 ? planColumns(keys, true) : [], Object.values(own), report);
  draft.isOwn = keys.length > 0;
  for (const property of todo[1]) readProperty(draft, property);
  for (const name of keysOf(TIMES)) {
    const time = propertyOf(todo, name);
    if (time) draft.addDate({ field: TIMES[name], column: name.toUpperCase(), ...timeOf(draft, time) });
  }
  readSchedule(draft, todo, timeOf, movedDue);
  return draft;
}
