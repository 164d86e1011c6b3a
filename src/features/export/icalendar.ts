// Writes tasks in iCalendar (RFC 5545): as VTODOs for an export, and as VEVENTs for a calendar app.
import ICAL from 'ical.js';
import { tzlib_get_ical_block } from 'timezones-ical-library';
import { isDate } from '../../lib/time/instants.ts';
import { addDays, DAY_MS, dayOf, spelledAsIana, startOfDay } from '../../lib/time/zones.ts';
import { shortMonthParts } from '../recurrence/days.ts';
import type { Recurrence } from '../recurrence/recurrence.ts';
import { parseRule, type Rule, WEEKDAYS } from '../recurrence/rule.ts';
import { occurrences } from '../recurrence/series.ts';
import { addToLocal, dayPart, instantAt, localDue, timePart } from '../recurrence/wall-clock.ts';
import { EXPORT_COLUMNS, OWN_PROPERTY, type PortableComment, type PortableTask } from './portable-task.ts';

// A line may have 75 bytes, and the library does not count the space that starts a folded one.
ICAL.foldLength = 74;

const PRIORITIES = { none: 0, urgent: 1, high: 3, medium: 5, low: 9 };

/** These columns have standard properties, which win if another program has edited the task. */
const STANDARD_COLUMNS =
  /^(id|title|description|completed|due_date|due_at|tags|parent_id|(created|updated|completed)_at)$/;
const OTHER_COLUMNS = EXPORT_COLUMNS.filter(({ name }) => !STANDARD_COLUMNS.test(name));

/** So a task that uses none of these is written as release 1.1 wrote it. */
const OMITTED_IF_EMPTY = new Set<unknown>(['fields', 'blocked_by', 'project_metadata']);
const isEmpty = (value: unknown) => Object.keys(Object(value)).length === 0;

/** Text may hold no control character but a tab and an escaped line end. */
const asText = (text: string) =>
  text.replace(/\r\n?/g, '\n').replace(/(?![\t\n\x80-\x9f])\p{Cc}/gu, '\ufffd');

function line(name: string, type: string, values: unknown[], parameters = {}): string {
  const given = type === 'text' ? values.map((value) => asText(String(value))) : values;
  return `${ICAL.stringify.property([name, parameters, type, ...given], ICAL.design.icalendar, false)}\r\n`;
}

const text = (name: string, value: string | null) => (value === null ? '' : line(name, 'text', [value]));
const instant = (name: string, value: string | null) =>
  value ? line(name, 'date-time', [`${value.slice(0, 19)}Z`]) : '';

/** The library escapes only the properties that it knows. */
const otherText = (name: string, value: string) =>
  line(name, 'unknown', [value.replace(/[\\;,]/g, '\\$&').replaceAll('\n', '\\n')]);

function localTime(name: string, local: string, tzid: string): string {
  if (!timePart(local)) return line(name, 'date', [local]);
  return tzid === 'UTC' ? instant(name, local) : line(name, 'date-time', [local], { tzid });
}

const comment = ({ body, created_at }: PortableComment) =>
  line('comment', 'text', [body], created_at ? { 'x-created': created_at.replace(/[-:]|\.\d+/g, '') } : {});

function alarms({ title, reminders, due_at }: PortableTask): string {
  const triggers = reminders.flatMap(({ at, before_minutes }) => {
    if (at) return instant('trigger', at);
    return due_at ? line('trigger', 'duration', [`-PT${before_minutes}M`], { related: 'END' }) : [];
  });
  return triggers
    .map(
      (trigger) => `BEGIN:VALARM\r\nACTION:DISPLAY\r\n${text('description', title)}${trigger}END:VALARM\r\n`,
    )
    .join('');
}

/** The lines that a to-do and an event have in common. */
const identityAndText = (task: PortableTask) =>
  [
    text('uid', task.ref),
    instant('dtstamp', task.updated_at),
    instant('created', task.created_at),
    instant('last-modified', task.updated_at),
    text('summary', task.title),
    text('description', task.description),
  ].join('');

/** The library misreads a list in which a text ends with a backslash, so each tag has its own line. */
const categories = ({ tags }: PortableTask) => tags.map((tag) => text('categories', tag)).join('');

/** The lines that a task shares with the override of its moved occurrence. */
function details(task: PortableTask): string {
  return [
    'BEGIN:VTODO\r\n',
    identityAndText(task),
    text('status', task.completed ? 'COMPLETED' : 'NEEDS-ACTION'),
    instant('completed', task.completed_at),
    task.priority === 'none' ? '' : line('priority', 'integer', [PRIORITIES[task.priority]]),
    categories(task),
    text('related-to', task.parentRef),
    // RFC 9253 adds this kind of relation.
    ...task.blockerRefs.map((ref) => line('related-to', 'text', [ref], { reltype: 'DEPENDS-ON' })),
  ].join('');
}

/** The BY… parts that the rule takes from `start`. They are left out if `first`, which is DTSTART, implies the same. */
function impliedParts({ frequency, filters }: Rule, start: string, first: string): string[] {
  if (frequency === 'DAILY' || filters.some((part) => /^BY\w*DAY=/.test(part))) return [];
  const partsOf = (local: string) => {
    const day = new Date(dayPart(local));
    if (frequency === 'WEEKLY') return [`BYDAY=${WEEKDAYS[day.getUTCDay()]}`];
    const month = frequency === 'YEARLY' && filters.length === 0 ? [`BYMONTH=${day.getUTCMonth() + 1}`] : [];
    return [...month, `BYMONTHDAY=${day.getUTCDate()}`];
  };
  const date = Number(start.slice(8, 10));
  const isLeapDay = start.slice(5, 10) === '02-29';
  if (filters.length === 0 && frequency === 'YEARLY' && isLeapDay) return ['BYMONTH=2', 'BYMONTHDAY=-1'];
  if (filters.length === 0 && frequency === 'MONTHLY' && date > 28)
    return date === 31 ? ['BYMONTHDAY=-1'] : shortMonthParts(date);
  return String(partsOf(start)) === String(partsOf(first)) ? [] : partsOf(start);
}

/** UNTIL must be a day if DTSTART is one, and otherwise a time in UTC. */
function untilFor(first: string, until: string, tz: string): string {
  const isInstant = until.endsWith('Z');
  if (!timePart(first)) return isInstant ? dayOf(until, tz) : dayPart(until);
  return isInstant ? until : `${instantAt(timePart(until) ? until : `${until}T23:59:59`, tz).slice(0, 19)}Z`;
}

/**
 * An RRULE that gives a strict reader the same days as ours. Such a reader takes the rule's defaults from DTSTART,
 * which is `first`, and skips a month that lacks the day, where we use the month's last day.
 */
function strictRule({ rule: text, from, tz, start }: Recurrence, first: string): string {
  const rule = parseRule(text);
  const parts = text.split(';').filter((part) => !part.startsWith('UNTIL='));
  return [
    // Older readers need FREQ to come first.
    ...parts.sort((a, b) => Number(b.startsWith('FREQ=')) - Number(a.startsWith('FREQ='))),
    ...impliedParts(rule, from === 'due' ? start : first, first),
    ...(rule.until ? [`UNTIL=${untilFor(first, rule.until, tz).replace(/[-:]/g, '')}`] : []),
  ].join(';');
}

const PERIOD_DAYS = { DAILY: 1, WEEKLY: 7, MONTHLY: 31, YEARLY: 366 };

/**
 * The value of DTSTART. It is the task's due, unless the due was moved and would shift the later occurrences. Then it
 * is the last occurrence that the task replaces.
 */
function firstOfSeries({ rule: text, from, tz, start, scheduled }: Recurrence, due: string): string {
  const rule = parseRule(text);
  const isLaterDay = timePart(due) === timePart(scheduled) && due > scheduled;
  if (from === 'completion' || due === scheduled || (isLaterDay && rule.interval === 1 && !rule.count))
    return due;

  let first = scheduled;
  const periodBefore = addToLocal(
    dayPart(due),
    -(rule.interval * PERIOD_DAYS[rule.frequency] + 366) * DAY_MS,
  );
  for (const local of occurrences({ rule, start, tz }, periodBefore)) {
    if (local.slice(0, due.length) > due) break;
    if (local > first) first = local;
  }
  return first;
}

/** DTSTART must have the form of DUE, and come before it. A start that cannot is left to our own property. */
function startLine({ start_date, due_date, due_at }: PortableTask, zone: string): string {
  if (!start_date) return '';
  if (!due_at) return !due_date || start_date < due_date ? line('dtstart', 'date', [start_date]) : '';
  const start = startOfDay(start_date, zone);
  return start.slice(0, 19) < due_at.slice(0, 19) ? instant('dtstart', start) : '';
}

/** The lines of a task's start, due and repeat, and those of an override if this one occurrence has been moved. */
function schedule(task: PortableTask, zone: string): { lines: string; override?: string; zone?: string } {
  const { recurrence } = task;
  const due = recurrence && localDue(task, recurrence.tz);
  if (!recurrence || !due || task.completed)
    return {
      lines:
        startLine(task, zone) +
        (task.due_date ? line('due', 'date', [task.due_date]) : instant('due', task.due_at)),
    };

  // In a series, DTSTART is what the rule repeats.
  const tz = spelledAsIana(recurrence.tz);
  const startAndDue = (local: string) => localTime('dtstart', local, tz) + localTime('due', local, tz);
  const first = firstOfSeries(recurrence, due);
  return {
    lines: `${startAndDue(first)}${ICAL.helpers.foldline(`RRULE:${strictRule(recurrence, first)}`)}\r\n`,
    override: first === due ? undefined : localTime('recurrence-id', first, tz) + startAndDue(due),
    zone: tz !== 'UTC' && timePart(first) + timePart(due) ? tz : undefined,
  };
}

/** A strict reader knows only the zones that the file defines. */
function zoneDefinition(zone: string): string {
  const block = tzlib_get_ical_block(zone)[0];
  return block ? `${block.replace(/^TZID:.*$/m, `TZID:${zone}`)}\r\n` : '';
}

const FRAME = {
  header: 'BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Taskwright//Tasks//EN\r\n',
  // A calendar must have a component, and a zone is one that no app shows.
  whenEmpty: zoneDefinition('UTC'),
  footer: 'END:VCALENDAR\r\n',
};

/** A task with a due time starts when its day does in `startZone`. */
export function calendarWriter(startZone: string) {
  const definedZones = new Set<string>();

  /** The text before a task's comments, and the text after them. */
  function around(task: PortableTask): [string, string] {
    const { lines, override, zone } = schedule(task, startZone);
    const definition = zone && !definedZones.has(zone) ? zoneDefinition(zone) : '';
    if (zone) definedZones.add(zone);
    const others = OTHER_COLUMNS.map(({ name, read }) => [name, read(task)]).filter(
      ([name, value]) => (value ?? null) !== null && !(OMITTED_IF_EMPTY.has(name) && isEmpty(value)),
    );
    const json = JSON.stringify(Object.fromEntries(others)).replaceAll('\x7f', '\\u007f');
    const end = `${alarms(task)}END:VTODO\r\n`;
    const common = details(task);
    return [
      definition + common + lines + otherText(OWN_PROPERTY, json),
      end + (override ? common + override + end : ''),
    ];
  }

  return {
    ...FRAME,
    render: (tasks: PortableTask[]) =>
      tasks.map((task) => around(task).join(task.comments.map(comment).join(''))).join(''),
    async *renderWithStreamedComments(task: PortableTask, batches: AsyncIterable<PortableComment[]>) {
      const [before, after] = around(task);
      yield before;
      for await (const comments of batches) yield comments.map(comment).join('');
      yield after;
    },
  };
}

/** A due takes no time, and leaves its owner free. A repeat is only its present task, as in a list. */
function event(task: PortableTask): string {
  const { due_date, due_at } = task;
  const nextDay = due_date && addDays(due_date, 1);
  return [
    'BEGIN:VEVENT\r\n',
    identityAndText(task),
    due_date ? line('dtstart', 'date', [due_date]) : instant('dtstart', due_at),
    nextDay && isDate(nextDay) ? line('dtend', 'date', [nextDay]) : '',
    categories(task),
    'TRANSP:TRANSPARENT\r\nEND:VEVENT\r\n',
  ].join('');
}

/** Every task must have a due. Apps take the name from one of two properties. */
export const eventWriter = (name: string) => ({
  ...FRAME,
  header: FRAME.header + otherText('name', asText(name)) + otherText('x-wr-calname', asText(name)),
  render: (tasks: PortableTask[]) => tasks.map(event).join(''),
});
