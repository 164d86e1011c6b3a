import { createHash } from 'node:crypto';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { Command } from 'commander';
import { sql } from 'kysely';
import { openBucket } from '../../features/attachments/storage/bucket.ts';
import { postponeErasing } from '../../features/attachments/storage/files.ts';
import type { FileStore } from '../../features/attachments/storage/store.ts';
import { OperatorError } from '../../lib/errors.ts';
import { VERSION } from '../../lib/version.ts';
import { readConfig } from '../../platform/config.ts';
import { type Database, inSnapshot, liftTimeLimits } from '../../platform/db/database.ts';
import { appliedMigrations } from '../../platform/db/migrate/history.ts';
import { openStorage } from '../../platform/db/storage.ts';
import { BUCKET_TABLE, hasFiles, readBucketRows } from '../backup-files.ts';
import { FORMAT, FORMAT_VERSION, type Header, type TableStart } from '../backup-format.ts';
import { listTables, type Table } from '../catalog.ts';
import { isStandardOutput, withOutputFile } from '../files.ts';

export const backupCommand = new Command('backup')
  .description('write the whole database to one file, even while the service runs')
  .argument('<file>', 'where to write it, or - for standard output')
  .option('--without-files', "leave out the contents of tasks' files")
  .action(async (file: string, { withoutFiles }: { withoutFiles?: boolean }) => {
    const isOutput = await isStandardOutput(file);
    if (isOutput && process.stdout.isTTY)
      throw new OperatorError('A backup is not written to a terminal: name a file, or redirect the output.');
    const config = readConfig(process.env);
    const { db, close } = await openStorage(config, { whenInUse: 'attach', needsData: true });
    function onMissing(attachmentId: string) {
      console.error(`The bucket lacks the file of attachment ${attachmentId}, so the backup does too.`);
      process.exitCode = 1;
    }
    const options = { withoutFiles, bucket: openBucket(config), onMissing };
    const rows = await withOutputFile(file, (open) => writeBackup(db, open, options)).finally(close);
    // Standard output must carry nothing but the backup.
    if (isOutput) console.error(`Backed up ${rows} rows.`);
    else console.log(`Backed up ${rows} rows to ${file}.`);
  });

const BATCH_BYTES = 8 * 2 ** 20;
const BATCH_ROWS = 2000;

const jsonLine = (value: unknown) => `${JSON.stringify(value)}\n`;

interface BackupOptions {
  withoutFiles?: boolean;
  bucket?: FileStore;
  onMissing?(attachmentId: string): void;
}

/** Writes every table from one snapshot, without blocking writers. Returns the number of rows. */
export function writeBackup(
  db: Database,
  open: () => Writable,
  options: BackupOptions = {},
): Promise<number> {
  // A transaction of its own, because the snapshot must be later than this lock.
  return db.transaction().execute(async (tx) => {
    await liftTimeLimits(tx);
    await postponeErasing(tx);
    return writeSnapshot(db, open, options);
  });
}

async function* tablesOf(tx: Database, { withoutFiles, bucket, onMissing = () => {} }: BackupOptions) {
  for (const table of await listTables(tx)) {
    const start: TableStart = { table: table.name, columns: table.columns.map(({ name }) => name) };
    yield { start, batches: withoutFiles && table.name === 'file_chunks' ? [] : readRows(tx, table) };
  }
  if (!withoutFiles && (await hasFiles(tx)))
    yield { start: BUCKET_TABLE, batches: readBucketRows(tx, bucket, onMissing) };
}

async function writeSnapshot(db: Database, open: () => Writable, options: BackupOptions): Promise<number> {
  const names = (await db.transaction().execute(listTables)).map(({ name }) => sql.id(name));
  return inSnapshot(db, async (tx) => {
    await liftTimeLimits(tx);
    await sql`set local extra_float_digits = 3; set local row_security = off`.execute(tx);
    // Lock before the first query takes the snapshot. A table that a migration rewrote after that would look empty.
    await sql`lock table ${sql.join(names)} in access share mode`.execute(tx);

    let rows = 0;
    async function* contents() {
      const header: Header = {
        format: FORMAT,
        version: FORMAT_VERSION,
        created_at: new Date().toISOString(),
        release: VERSION,
        migrations: await appliedMigrations(tx),
      };
      yield jsonLine(header);
      for await (const { start, batches } of tablesOf(tx, options)) {
        yield jsonLine(start);
        for await (const batch of batches) {
          rows += batch.length;
          yield `${batch.join('\n')}\n`;
        }
      }
    }
    async function* withTrailer() {
      const hash = createHash('sha256');
      for await (const text of contents()) {
        hash.update(text);
        yield text;
      }
      yield jsonLine({ rows, sha256: hash.digest('hex') });
    }
    await pipeline(withTrailer(), createGzip(), open());
    return rows;
  });
}

/** Values travel in PostgreSQL's text form, so JavaScript never rounds one. */
async function* readRows(tx: Database, table: Table): AsyncGenerator<string[]> {
  const size = await batchSize(tx, table);
  const values = table.columns.map(({ name }) => sql`${sql.id(name)}::text collate "C"`);
  await sql`
    declare backup no scroll cursor for
    select array_to_json(array[${sql.join(values)}])::text as line from ${sql.id(table.name)}
  `.execute(tx);
  for (let more = true; more; ) {
    const { rows } = await sql<{ line: string }>`fetch ${sql.lit(size)} from backup`.execute(tx);
    if (rows.length > 0) yield rows.map((row) => row.line);
    more = rows.length === size;
  }
  await sql`close backup`.execute(tx);
}

/** Rows range from bytes to megabytes, so the widest decides how many are held at once. */
async function batchSize(tx: Database, table: Table): Promise<number> {
  const widths = table.columns
    .filter(({ varies }) => varies)
    // The length of bytes is known without reading them.
    .map(({ name, type }) =>
      type === 'bytea' ? sql`2 * octet_length(${sql.id(name)})` : sql`octet_length(${sql.id(name)}::text)`,
    )
    .map((width) => sql`coalesce(${width}, 0)`);
  if (widths.length === 0) return BATCH_ROWS;
  const { rows } = await sql<{ widest: number | null }>`
    select max(${sql.join(widths, sql` + `)}) as widest from ${sql.id(table.name)}
  `.execute(tx);
  return Math.min(BATCH_ROWS, Math.ceil(BATCH_BYTES / (rows[0]?.widest || 1)));
}
