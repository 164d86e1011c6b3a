import { invalidAt } from '../../lib/errors.ts';
import { matchingDays } from './days.ts';
import { countedDown, parseRule, type Rule } from './rule.ts';
import { dayPart, instantAt, timePart } from './wall-clock.ts';

export interface Series {
  rule: Rule;
  /** A local value, whose time of day every occurrence has. */
  start: string;
  tz: string;
}

/** The occurrences from a day on, as local values. COUNT is left to the caller, because it counts tasks. */
export function* occurrences({ rule, start, tz }: Series, fromDay?: string): Generator<string, void> {
  for (const day of matchingDays(rule, dayPart(start), fromDay)) {
    const local = day + timePart(start);
    if (rule.until && isAfter(local, rule.until, tz)) return;
    yield local;
  }
}

function isAfter(local: string, until: string, zone: string): boolean {
  if (until.endsWith('Z')) return Date.parse(instantAt(local, zone)) > Date.parse(until);
  return local.slice(0, until.length) > until;
}

/** The first due days or instants. A series that has none is an error at `loc`. */
export function firstOccurrences(series: Series, limit: number, loc: string[]): string[] {
  const found: string[] = [];
  for (const local of occurrences(series)) {
    found.push(timePart(local) ? instantAt(local, series.tz) : local);
    if (found.length === limit || found.length === series.rule.count) break;
  }
  if (found.length === 0) throw invalidAt(loc, 'rule', `never matches: ${whyEmpty(series)}`);
  return found;
}

function whyEmpty({ rule, start }: Series): string {
  const [first] = matchingDays(rule, dayPart(start));
  if (first) return `UNTIL lies before its first occurrence, on ${first}`;
  const parts = rule.text.split(';').filter((part) => /^(BY|INTERVAL)/.test(part));
  return `no day from ${dayPart(start)} on fits ${parts.join(';')}`;
}

/** The first occurrence that is on none of these days, with the rule as it then stands. */
export function firstOccurrenceExcept(
  series: Series,
  days: Set<string>,
): { local: string; rule: Rule } | undefined {
  let { rule } = series;
  for (const local of occurrences(series)) {
    if (!days.has(dayPart(local))) return { local, rule };
    if (rule.count === 1) break;
    rule = parseRule(countedDown(rule));
  }
  return undefined;
}
