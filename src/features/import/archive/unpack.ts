// Unpacks an archive or a workbook into one scratch file, within limits, and chooses the files or sheets to import.
import type { FileHandle } from 'node:fs/promises';
import { posix } from 'node:path';
import { AppError, truncate } from '../../../lib/errors.ts';
import { append, type FileRange } from '../../../lib/files.ts';
import { type Detection, detectSource } from '../read/detect.ts';
import type { ImportFormat, ReadOptions } from '../read/source.ts';
import { locatedIn, type Report, SilentReport, unreadable } from '../report.ts';
import { rankOfTable } from '../sources/notion.ts';
import { WorkbookConverter } from './workbook.ts';
import { listZip, type ZipEntry } from './zip.ts';

/** Lists are read only if there is nothing better, since an export may bring a page of notes for each task. */
const DATA_FILES = /\.(csv|tsv|json|jsonl|ndjson|ics)$/i;
const LIST_FILES = /\.(md|markdown|txt)$/i;

const SUREST_FIRST = ['tool', 'tasks', 'names'] as const;
const MAX_NAMED = 10;

async function examine(parts: Part[], options: ReadOptions) {
  const readable: { part: Part; format: ImportFormat; certainty: Detection['certainty'] }[] = [];
  const faults: { part: Part; error: AppError }[] = [];
  for (const part of parts) {
    try {
      const { source, certainty } = await detectSource(part, options, new SilentReport());
      readable.push({ part, format: source.format, certainty });
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      faults.push({ part, error });
    }
  }
  return { readable, faults };
}

/** Unpacks into `scratch`. The report names every file that is not read. */
export async function chooseParts(
  upload: FileRange,
  scratch: FileHandle,
  options: ReadOptions,
  report: Report,
) {
  const archive = await Archive.open(upload, scratch, options.maxUnpackedBytes);
  let firstFault: unknown;
  for (const wanted of [DATA_FILES, LIST_FILES]) {
    const unpacked = await archive.unpack(wanted);
    const { readable, faults } = await examine(unpacked.parts, options);
    const best = SUREST_FIRST.find((level) => readable.some(({ certainty }) => certainty === level));
    const chosen = readable.filter(({ certainty }) => certainty === best);
    firstFault ??= faults[0] && locatedIn(faults[0].part.name, faults[0].error);
    if (!chosen[0]) {
      if (unpacked.others.some((name) => LIST_FILES.test(name))) continue;
      break;
    }

    for (const { part, error } of faults) {
      report.file = part.name;
      report.warn(1, null, `This was not imported. ${error.details.errors?.[0]?.msg}`);
    }
    report.file = undefined;
    const outranked = readable.filter(({ certainty }) => certainty !== best);
    const others = outranked.map(({ part }) => part.name).concat(unpacked.others);
    if (others.length > 0) {
      const more = others.length > MAX_NAMED ? `, and ${others.length - MAX_NAMED} more` : '';
      report.warn(
        1,
        null,
        `These files or sheets were not imported: ${others.slice(0, MAX_NAMED).join(', ')}${more}.`,
      );
    }
    for (const name of archive.hiddenSheets)
      report.warn(1, null, `The hidden sheet "${name}" was not imported.`);
    return {
      format: chosen[0].format,
      parts: chosen.map(({ part }) => part).sort((a, b) => b.rank - a.rank),
    };
  }
  throw (
    firstFault ??
    unreadable(
      'archive',
      'The archive holds no file of tasks. Save a spreadsheet as .xlsx or as "CSV UTF-8".',
    )
  );
}

/** An archive may hold archives and workbooks, but no deeper ones. */
const MAX_NESTING = 2;
const MAX_ENTRIES = 10_000;
/** A workbook is read into memory. */
const MAX_WORKBOOK_BYTES = 128 * 2 ** 20;

const ARCHIVE = /\.(zip|xlsx)$/i;
/** What operating systems add to a folder. */
const CLUTTER = /(^|\/)(__MACOSX\/|\.|Thumbs\.db$)/;

/** A file of an archive, or a sheet of a workbook as workbook-process.ts writes it. */
interface Part {
  name: string;
  bytes: FileRange;
  isSheet: boolean;
  rank: number;
}

/** A file that is still packed. */
interface Packed {
  name: string;
  entry: ZipEntry;
  /** Set if another file has the same content and more. */
  isRedundant: boolean;
  rank: number;
}

const sizeOf = (entries: ZipEntry[]) => entries.reduce((sum, { bytes }) => sum + bytes, 0);
const tooManyEntries = () => unreadable('archive_limit', `The archive has more than ${MAX_ENTRIES} entries.`);

/** An upload and all the archives and workbooks in it, which share every limit. */
class Archive {
  private readonly contents: (Part | Packed)[] = [];
  readonly hiddenSheets: string[] = [];
  private entryCount = 0;
  private unpackedBytes = 0;

  private constructor(
    private readonly scratch: FileHandle,
    private readonly maxBytes: number,
    private readonly workbooks: WorkbookConverter,
  ) {}

  /** Lists the files at every depth, and converts the workbooks. */
  static async open(upload: FileRange, scratch: FileHandle, maxBytes: number): Promise<Archive> {
    const workbooks = new WorkbookConverter(upload.handle, scratch);
    const archive = new Archive(scratch, maxBytes, workbooks);
    await archive.add(upload, undefined, 1).finally(() => workbooks.stop());
    return archive;
  }

  /** Returns the sheets and the files whose names are `wanted`, and the names of the other files. */
  async unpack(wanted: RegExp): Promise<{ parts: Part[]; others: string[] }> {
    const isWanted = ({ entry, isRedundant }: Packed) => wanted.test(entry.name) && !isRedundant;
    this.countBytes(
      sizeOf(this.contents.flatMap((file) => ('entry' in file && isWanted(file) ? file.entry : []))),
    );
    const parts: Part[] = [];
    const others: string[] = [];
    for (const file of this.contents) {
      if (!('entry' in file)) parts.push(file);
      else if (!isWanted(file)) others.push(file.name);
      else
        parts.push({
          name: file.name,
          bytes: await append(this.scratch, file.entry.read()),
          isSheet: false,
          rank: file.rank,
        });
    }
    return { parts, others };
  }

  private async add(file: FileRange, name: string | undefined, depth: number): Promise<void> {
    if (depth > MAX_NESTING)
      throw unreadable('archive_limit', `The archives are nested more than ${MAX_NESTING} deep.`);
    const entries = await listZip(file, (count) => {
      this.entryCount += count;
      if (this.entryCount > MAX_ENTRIES) throw tooManyEntries();
    });
    if (entries.some(({ name }) => name === 'xl/workbook.xml')) await this.addSheets(file, name, entries);
    else await this.addFiles(entries, depth);
  }

  private async addFiles(entries: ZipEntry[], depth: number): Promise<void> {
    const names = new Set(entries.map(({ name }) => name));
    const folders = new Set(entries.map(({ name }) => posix.dirname(name)));
    const files = entries.filter(({ name }) => !CLUTTER.test(name));
    // Notion writes each table twice: as its view shows it, and whole.
    const isView = (name: string) => name.endsWith('.csv') && names.has(`${name.slice(0, -4)}_all.csv`);
    this.countBytes(sizeOf(files.filter(({ name }) => ARCHIVE.test(name))));
    for (const entry of files) {
      const name = truncate(posix.basename(entry.name), 150);
      if (ARCHIVE.test(entry.name)) await this.add(await append(this.scratch, entry.read()), name, depth + 1);
      else
        this.contents.push({
          name,
          entry,
          isRedundant: isView(entry.name),
          rank: rankOfTable(entry.name, folders),
        });
    }
  }

  /** A workbook counts as the size of its XML or that of its cells' text, whichever is larger. */
  private async addSheets(file: FileRange, workbook: string | undefined, entries: ZipEntry[]): Promise<void> {
    const xml = entries.filter(({ name }) => /\.xml(\.rels)?$/.test(name));
    const [xmlBytes, bytesLeft] = [sizeOf(xml), this.maxBytes - this.unpackedBytes];
    this.countBytes(xmlBytes);
    if (xmlBytes > MAX_WORKBOOK_BYTES)
      throw unreadable(
        'archive_limit',
        `The workbook unpacks to more than ${MAX_WORKBOOK_BYTES / 2 ** 20} MiB. Save it as "CSV UTF-8".`,
      );
    // The workbook's library would trust the declared sizes.
    for (const entry of xml) for await (const _chunk of entry.read());

    const { sheets, textBytes } = await this.workbooks.convert(file, bytesLeft);
    this.countBytes(Math.max(0, textBytes - xmlBytes));
    // Any number of sheets can share one entry.
    if (this.contents.length + sheets.length > MAX_ENTRIES) throw tooManyEntries();
    for (const { name: sheet, bytes, isHidden } of sheets) {
      const name = [workbook, truncate(sheet, 40)].filter(Boolean).join(': ');
      if (isHidden) this.hiddenSheets.push(name);
      else this.contents.push({ name, bytes, isSheet: true, rank: 0 });
    }
  }

  private countBytes(bytes: number): void {
    this.unpackedBytes += bytes;
    if (this.unpackedBytes > this.maxBytes)
      throw unreadable('archive_limit', `The archive unpacks to more than ${this.maxBytes / 2 ** 20} MiB.`);
  }
}
