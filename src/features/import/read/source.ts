// A source is the adapter for one tool or format. This is its interface, and how it maps columns or keys to fields.

import { LRUCache } from 'lru-cache';
import type { Signatures } from '../../../../generated/routes.ts';
import { mapYielding } from '../../../lib/yielding.ts';
import type { Report } from '../report.ts';
import type { JsonFile } from '../syntax/json-file.ts';
import { isObject, type JsonObject } from '../syntax/json-stream.ts';
import type { Table } from '../syntax/table.ts';
import type { TextFile } from '../syntax/text.ts';
import { type Column, type Field, isRepeatable, unmapped } from './columns.ts';
import type { Draft } from './draft.ts';
import { type ColumnToRead, NOT_KEPT, type Reader, readFields } from './fields.ts';
import type { ColumnMapping } from './mapping.ts';

type ImportParameters = Signatures['importTasks']['query'];

export type ImportFormat = NonNullable<ImportParameters['format']>;

export interface ReadOptions extends Omit<ImportParameters, 'dry_run' | 'column'> {
  mapping: ColumnMapping;
  /** For all the files that are read from an archive, together. */
  maxUnpackedBytes: number;
  onProgress?: (bytesRead: number) => void;
}

/** The ways in which one file can be read. */
export interface Content {
  /** Set within an archive. */
  name?: string;
  /** Undefined for a sheet. */
  text?: TextFile;
  json?: JsonFile;
  /** Set if it has a header with a title column. */
  table?: Table;
}

export interface ReadContext {
  report: Report;
  mapping: ColumnMapping;
  tz: string;
  /** The name of the project for tasks that have none. */
  project: string | undefined;
  /** An id for a task that the file gives none, so that its subtasks can name it. */
  newRef(): string;
  /** Counts text that a source keeps in memory to join later, and refuses the file if the total is too large. */
  reserveMemory(characters: number): void;
}

/** May be called twice, and reads from the file's start each time. */
export type ReadDrafts = (context: ReadContext) => AsyncIterable<Draft[]>;

export interface ImportSource {
  format: ImportFormat;
  /** Set for one tool's own export. Within an archive, such files are the only ones that are read. */
  isTool?: boolean;
  /** Undefined if the content is not from this source. `isRequested` means that the caller named this format. */
  open(content: Content, isRequested: boolean): ReadDrafts | undefined;
}

export type Batches<Item> = AsyncIterable<Item[]>;

export async function* mapBatches<Item, Result>(
  batches: Batches<Item>,
  map: (item: Item) => Result | Result[],
): Batches<Result> {
  for await (const items of batches)
    yield (await mapYielding(items, map)).flatMap((each) => (Array.isArray(each) ? each : [each]));
}

export async function forEachItem<Item>(batches: Batches<Item>, visit: (item: Item) => void): Promise<void> {
  for await (const items of batches) for (const item of items) visit(item);
}

/** What each column means, by its folded name: see `fold`. Null sends the column to metadata. */
export type Fields = Record<string, Field | Reader | null>;

export const notKept = (names: string): Fields =>
  Object.fromEntries(names.split(' ').map((name) => [name, NOT_KEPT]));

/** The fields of the columns that a source reads in a way of its own, each with their keys. */
export type ReadAs = Partial<Record<Field, string>>;

/** Overrides the meaning of the columns that `fields` lists. Of several with one name, only the first gets a field. */
export function withFields(columns: Column[], fields: Fields, readAs: ReadAs = {}): ColumnToRead[] {
  const seen = new Set<string>();
  const ownFields = new Map(
    Object.entries(readAs).flatMap(([field, keys]) => keys.split(' ').map((key) => [key, field])),
  );
  return columns.map((column) => {
    const { name, key } = column;
    const takenFor = ownFields.get(key);
    const meaning = Object.hasOwn(fields, key) ? fields[key] : undefined;
    if (meaning === undefined) return { ...column, takenFor };
    if (typeof meaning === 'function') return { name, key, takenFor, field: null, read: meaning };
    const isRepeat = seen.has(key) && !isRepeatable(meaning ?? '');
    seen.add(key);
    const isAlsoMetadata = /^(start_date|blocked_by)$/.test(meaning ?? '');
    return { name, key, takenFor, field: isRepeat ? null : meaning, isAlsoMetadata };
  });
}

/** Programs write these for what a task does not have, and they would only clutter its metadata. */
const isEmpty = (value: unknown) =>
  !value || (Array.isArray(value) ? value.length === 0 : isObject(value) && Object.keys(value).length === 0);

/** Gives a function that reads objects by these fields. Their other members go to metadata, unless they are empty. */
export function objectReader(fields: Fields, report: Report) {
  const columnsFor = memoizeByKeys((keys) => withFields(unmapped(keys), fields));
  return (row: number, object: JsonObject): Draft => {
    const columns = columnsFor(Object.keys(object));
    const values = Object.values(object).map((value, index) =>
      value === '' || (isEmpty(value) && !columns[index]?.field) ? null : value,
    );
    return readFields(row, columns, values, report);
  };
}

/** Gives a function that reads each member of an object as a column. `plan` says what the source takes them for. */
export function recordReader(plan: (keys: string[]) => ColumnToRead[], { report, mapping }: ReadContext) {
  const columnsFor = memoizeByKeys((keys) => mapping.apply(plan(keys)));
  return (row: number, object: JsonObject) =>
    readFields(row, columnsFor(Object.keys(object)), Object.values(object), report);
}

/** Computes `plan` once for each list of keys. Most objects have the same keys as the previous object. */
export function memoizeByKeys<Plan extends object>(plan: (keys: string[]) => Plan): (keys: string[]) => Plan {
  const plans = new LRUCache<string, Plan>({ maxSize: 2 ** 18 });
  let last = { keys: Array.of<string>(), plan: plan([]) };
  return (keys) => {
    if (keys.length === last.keys.length && keys.every((key, index) => key === last.keys[index]))
      return last.plan;
    const name = JSON.stringify(keys);
    last = { keys, plan: plans.get(name) ?? plan(keys) };
    plans.set(name, last.plan, { size: name.length });
    return last.plan;
  };
}
