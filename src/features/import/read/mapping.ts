// The last word on what each column means: the caller's own choices, and the workspace's custom fields.

import { truncate } from '../../../lib/errors.ts';
import { fold } from '../../../lib/fold.ts';
import type { Schemas } from '../../../platform/contract/schemas.ts';
import { unreadable } from '../report.ts';
import { objectIn, tryParseJson } from '../syntax/json-stream.ts';
import { customReader, type DefinedField } from '../values/planning.ts';
import { isRepeatable, listed, MAPPABLE_FIELDS, unmapped } from './columns.ts';
import { type Draft, quote } from './draft.ts';
import { type ColumnToRead, NOT_KEPT, type Reader, readColumn } from './fields.ts';

const MAX_REPORTED = 500;
/** Jira writes "Custom field (Budget)", in its user's language. */
const JIRA_CUSTOM = /^(?:Custom field|Benutzerdefinierte Felder|Campo personalizado|Champs? \S+) \((.+)\)$/i;

const refused = (type: string, message: string) => unreadable(type, message, 'column');
const comparable = (name: string) => name.trim().normalize().toLowerCase();
const meaningOf = (column: ColumnToRead) =>
  column.takenFor ?? column.field ?? (column.read ? 'ignore' : 'metadata');

/** One for a whole import, with all the files of an archive. */
export class ColumnMapping {
  /** The field for each header that the caller has named. */
  readonly choices = new Map<string, string>();
  /** What each column was taken for. */
  readonly reported = new Map<string, Schemas['ImportColumn']>();
  private readonly unused = new Map<string, string>();
  /** How a column is read, for each field that the caller may name. */
  private readonly readings = new Map<string, Partial<ColumnToRead>>([
    ...MAPPABLE_FIELDS.map((field) => [field, { field }] as const),
    ['metadata', {}],
    ['ignore', { read: NOT_KEPT }],
  ]);
  /** By their folded names and keys. */
  private readonly customFields = new Map<string, DefinedField>();

  constructor(given: string[] = [], customFields: DefinedField[] = []) {
    for (const field of customFields) this.customFields.set(fold(field.name) || field.name, field);
    for (const field of customFields) {
      const takenFor = `fields.${field.key}`;
      this.customFields.set(fold(field.key), field).set(takenFor, field);
      this.readings.set(takenFor, { takenFor, read: customReader(field, { isChosen: true }) });
    }
    for (const choice of given) {
      const [, header = '', target = ''] = /^(.*)=([^=]*)$/s.exec(choice) ?? [];
      const known = truncate([...this.readings.keys()].join(', '), 800);
      if (!this.readings.has(target))
        throw refused('enum', `${quote(choice)} is not HEADER=FIELD, with one of ${known}.`);
      // The report lists the second of two columns with one name as metadata.
      const first = this.chosenFor(header) ?? target;
      if (first !== target && target !== 'metadata')
        throw refused('conflict', `${quote(header)} is given two fields.`);
      this.choices.set(comparable(header), first);
      this.unused.set(comparable(header), header);
    }
  }

  chosenFor(name: string): string | undefined {
    return this.choices.get(comparable(name));
  }

  /** Takes a source's own plan for a table or a record. A chosen column takes its field from any other. */
  apply(planned: ColumnToRead[]): ColumnToRead[] {
    const taken = new Map<string, ColumnToRead>();
    const targets = planned.map((column) => {
      const target = this.chosenFor(column.name);
      const other = target && !isRepeatable(target) ? taken.get(target) : undefined;
      this.unused.delete(comparable(column.name));
      // Of several columns with one name, the first is meant.
      if (other?.name === column.name) return undefined;
      if (other && [other, column].some((each) => meaningOf(each) !== target))
        throw refused('conflict', `${quote(other.name)} and ${quote(column.name)} cannot both be ${target}.`);
      if (target && !isRepeatable(target)) taken.set(target, column);
      return target;
    });
    const columns = planned.map((column, index): ColumnToRead => {
      const [target, meaning] = [targets[index], meaningOf(column)];
      // With another key, the source no longer finds it.
      const released = { name: column.name, key: `#${index}`, field: null };
      if (target === meaning) return { ...column, isChosen: true };
      if (target) return { ...released, ...this.readings.get(target), isChosen: true };
      if (meaning === 'metadata' && !column.field) return this.withCustomField(column, taken);
      return taken.has(meaning) ? released : column;
    });
    for (const column of columns) {
      const [name, field] = [truncate(column.name, 200), meaningOf(column)];
      if (this.reported.size < MAX_REPORTED) this.reported.set(`${field} ${name}`, { name, field });
    }
    return columns;
  }

  /** For a named value that is no column of its file, such as a custom field of a Trello card. */
  read(draft: Draft, name: string, value: unknown): void {
    for (const column of this.apply(unmapped([name]))) readColumn(draft, column, value);
  }

  throwIfUnused(): void {
    const names = listed([...this.reported.values()].map(({ name }) => name)) || 'none that can be mapped';
    for (const header of this.unused.values())
      throw refused('not_found', `The file has no column ${quote(header)}. It has ${names}.`);
  }

  /** The value goes to metadata too, where programs written for earlier releases look for it. */
  private withCustomField(column: ColumnToRead, taken: Map<string, ColumnToRead>): ColumnToRead {
    const { customFields } = this;
    const custom =
      customFields.get(column.name) ?? customFields.get(fold(column.name.replace(JIRA_CUSTOM, '$1')));
    const takenFor = custom ? `fields.${custom.key}` : 'fields';
    if (taken.has(takenFor) || !(custom || (column.name === 'fields' && customFields.size > 0)))
      return column;
    taken.set(takenFor, column);
    return { ...column, takenFor, isAlsoMetadata: true, read: custom ? customReader(custom) : this.readAll };
  }

  /** For an object of values by their keys, as the API has it. */
  private readonly readAll: Reader = (draft, column, value) => {
    for (const [key, each] of Object.entries(
      objectIn(typeof value === 'string' ? tryParseJson(value) : value),
    )) {
      const custom = this.customFields.get(`fields.${key}`);
      if (custom && each !== null) customReader(custom)(draft, column, each);
    }
  };
}
