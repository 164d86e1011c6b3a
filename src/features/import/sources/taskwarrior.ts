import { every, ON_WORKDAYS, unitOf } from '../../recurrence/write-rule.ts';
import { unmapped } from '../read/columns.ts';
import type { Draft } from '../read/draft.ts';
import {
  type Fields,
  forEachItem,
  type ImportSource,
  mapBatches,
  type ReadContext,
  recordReader,
  withFields,
} from '../read/source.ts';
import { type Report, SilentReport } from '../report.ts';
import type { JsonFile } from '../syntax/json-file.ts';
import { type JsonObject, type JsonRecord, textIn } from '../syntax/json-stream.ts';

const FIELDS: Fields = {
  uuid: 'id',
  description: 'title',
  status: 'status',
  priority: 'priority',
  project: 'project',
  tags: 'tags',
  due: 'due_date',
  entry: 'created_at',
  modified: 'updated_at',
  end: 'completed_at',
  annotations: 'comments',
  scheduled: 'start_date',
  depends: 'blocked_by',
};

const NAMED_PERIODS = new Map(
  Object.entries({
    daily: '1d',
    weekly: '1w',
    sennight: '1w',
    biweekly: '2w',
    fortnight: '2w',
    monthly: '1m',
    bimonthly: '2m',
    quarterly: '1q',
    semiannual: '6m',
    annual: '1y',
    yearly: '1y',
    biannual: '2y',
    biyearly: '2y',
  }),
);

function ruleOf({ recur, until }: JsonObject): string | undefined {
  const period = textIn(recur).toLowerCase();
  const [, count, word = ''] = /^p?(\d{0,5}) ?([a-z]+)$/.exec(NAMED_PERIODS.get(period) ?? period) ?? [];
  const unit = unitOf(word);
  const rule = period === 'weekdays' ? ON_WORKDAYS : unit && every(Number(count || 1), unit);
  return rule && (until ? `${rule};UNTIL=${textIn(until)}` : rule);
}

/** A repeat is a template, and instances that name it as their `parent`. */
interface Series {
  hasInstances: boolean;
  isDeleted: boolean;
  /** Its earliest pending instance. */
  next?: { row: number; due: string };
  rule?: string;
}

const isPending = ({ status }: JsonObject) => status === 'pending' || status === 'waiting';

async function findSeries(json: JsonFile, { reserveMemory }: ReadContext): Promise<Map<unknown, Series>> {
  const all = new Map<unknown, Series>();
  await forEachItem(json.records(new SilentReport()), ({ row, value }) => {
    if (!value.recur && !value.parent) return;
    const id = value.parent ?? value.uuid;
    const series = all.get(id) ?? { hasInstances: false, isDeleted: false };
    if (!all.has(id)) reserveMemory(textIn(id).length + textIn(value.until).length);
    all.set(id, series);
    if (!value.parent) {
      Object.assign(series, { isDeleted: value.status === 'deleted', rule: ruleOf(value) });
      return;
    }
    series.hasInstances = true;
    const due = textIn(value.due).slice(0, 40);
    if (isPending(value) && (!series.next || due < series.next.due)) series.next = { row, due };
  });
  return all;
}

type Read = ReturnType<typeof recordReader>;

function readTask(
  { row, value }: JsonRecord,
  series: Series | undefined,
  read: Read,
  report: Report,
): Draft[] {
  const isTemplate = value.status === 'recurring';
  if (isTemplate && series?.hasInstances) {
    if (!series.next)
      report.warn(row, 'recur', 'The repeat has no pending task to go on from, and was left out.');
    return [];
  }
  const next = value.parent && isPending(value) && !series?.isDeleted ? series?.next : undefined;
  if (next && next.row !== row) {
    report.skip(
      row,
      'parent',
      'Skipped, because an earlier task of its series repeats, and will bring it again.',
    );
    return [];
  }

  // Taskwarrior stores neither of these, but works them out anew for each listing.
  const { id: _id, urgency: _urgency, ...task } = value;
  const draft = read(row, isTemplate ? { ...task, status: null } : task);
  if (isTemplate) draft.keepInMetadata('status', 'recurring');
  for (const date of draft.rawDates) date.form = 'either';
  if (task.recur && (next || (!task.parent && (isTemplate || isPending(task)))))
    draft.rawRecurrence = { column: 'recur', text: textIn(task.recur), value: series?.rule ?? ruleOf(task) };
  return [draft];
}

function isTaskwarrior({ recordHas: has }: JsonFile): boolean {
  return (
    has('description') && !has('title') && !has('name') && (has('entry') || (has('uuid') && has('status')))
  );
}

export const taskwarrior: ImportSource = {
  format: 'taskwarrior',
  isTool: true,
  open({ json }, isRequested) {
    if (!json || !(isRequested || isTaskwarrior(json))) return undefined;
    return async function* (context) {
      const series = await findSeries(json, context);
      const read = recordReader((keys) => withFields(unmapped(keys), FIELDS), context);
      yield* mapBatches(json.records(context.report), (record) =>
        readTask(record, series.get(record.value.parent ?? record.value.uuid), read, context.report),
      );
    };
  },
};
