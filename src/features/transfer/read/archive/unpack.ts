// Unpacks an archive or a workbook into a scratch folder, within the limits that docs/importing.md states.
import { join, posix } from 'node:path';
import { truncate } from '../../../../lib/errors.ts';
import { unreadable } from '../../report.ts';
import { convertWorkbook } from './workbook.ts';
import { withZip, type ZipEntry } from './zip.ts';

/** An archive may hold archives and workbooks, but those may hold no more. */
const MAX_NESTING = 2;
/** A workbook is read into memory. */
const MAX_WORKBOOK_BYTES = 128 * 2 ** 20;

const ARCHIVE = /\.(zip|xlsx)$/i;
/** What operating systems add to a folder. */
const CLUTTER = /(^|\/)(__MACOSX\/|\.|Thumbs\.db$)/;

/** A file of an archive, or a sheet of a workbook as workbook-process.ts writes it. */
export interface Part {
  name: string;
  path: string;
  isSheet: boolean;
}

export class Unpacking {
  readonly parts: Part[] = [];
  /** The names of the files that were not wanted. */
  readonly others: string[] = [];
  private readonly entries = { count: 0 };
  private bytes = 0;
  private fileCount = 0;

  constructor(
    private readonly folder: string,
    private readonly wanted: RegExp,
    private readonly maxBytes: number,
  ) {}

  async add(path: string, name?: string, depth = 1): Promise<void> {
    if (depth > MAX_NESTING)
      throw unreadable('archive_limit', `The archives are nested more than ${MAX_NESTING} deep.`);
    await withZip(path, this.entries, (entries) =>
      entries.some(({ name }) => name === 'xl/workbook.xml')
        ? this.addSheets(path, name, entries)
        : this.addFiles(entries, depth),
    );
  }

  private async addFiles(entries: ZipEntry[], depth: number): Promise<void> {
    const names = new Set(entries.map(({ name }) => name));
    const files = entries.filter(({ name }) => !CLUTTER.test(name));
    // Notion writes each table twice: as its view shows it, and whole.
    const isView = (name: string) => name.endsWith('.csv') && names.has(`${name.slice(0, -4)}_all.csv`);
    const isWanted = ({ name }: ZipEntry) => (this.wanted.test(name) || ARCHIVE.test(name)) && !isView(name);
    this.count(files.filter(isWanted));
    for (const entry of files) {
      const name = truncate(posix.basename(entry.name), 150);
      if (!isWanted(entry)) {
        this.others.push(name);
        continue;
      }
      const path = this.newPath();
      await entry.unpack(path);
      if (ARCHIVE.test(entry.name)) await this.add(path, name, depth + 1);
      else this.parts.push({ name, path, isSheet: false });
    }
  }

  private async addSheets(path: string, workbook: string | undefined, entries: ZipEntry[]): Promise<void> {
    const xml = entries.filter(({ name }) => /\.xml(\.rels)?$/.test(name));
    if (this.count(xml) > MAX_WORKBOOK_BYTES)
      throw unreadable(
        'archive_limit',
        `The workbook unpacks to more than ${MAX_WORKBOOK_BYTES / 2 ** 20} MiB. Save it as "CSV UTF-8".`,
      );
    // The workbook's library would trust the declared sizes.
    for (const entry of xml) await entry.unpack();
    for (const sheet of await convertWorkbook(path, this.newPath(), this.maxBytes))
      this.parts.push({
        name: [workbook, truncate(sheet.name, 40)].filter(Boolean).join(': '),
        path: sheet.path,
        isSheet: true,
      });
  }

  /** Refuses before anything is unpacked. Returns the size of these entries. */
  private count(entries: ZipEntry[]): number {
    const bytes = entries.reduce((sum, entry) => sum + entry.bytes, 0);
    this.bytes += bytes;
    if (this.bytes > this.maxBytes)
      throw unreadable('archive_limit', `The archive unpacks to more than ${this.maxBytes / 2 ** 20} MiB.`);
    return bytes;
  }

  private newPath(): string {
    return join(this.folder, String(++this.fileCount));
  }
}
