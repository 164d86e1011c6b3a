// The format of a backup, and its reader. Version 1 is frozen: every later release must read it.

import { createHash } from 'node:crypto';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { type Static, Type } from '@sinclair/typebox';
import { Value } from '@sinclair/typebox/value';
import { OperatorError } from '../lib/errors.ts';

export const FORMAT = 'taskwright-backup';
export const FORMAT_VERSION = 1;

/** The fields that the first line has in every format version. */
const Signature = Type.Object({ format: Type.Literal(FORMAT), version: Type.Integer() });

export const Header = Type.Object({
  ...Signature.properties,
  created_at: Type.String(),
  release: Type.String(),
  migrations: Type.Array(Type.String(), { minItems: 1 }),
});
export type Header = Static<typeof Header>;

export const TableStart = Type.Object({ table: Type.String(), columns: Type.Array(Type.String()) });
export type TableStart = Static<typeof TableStart>;

const Trailer = Type.Object({ rows: Type.Integer(), sha256: Type.String() });

const BATCH_CHARACTERS = 2 ** 20;
// Far longer than any row. It stops a file without line ends from filling the memory.
const MAX_LINE_CHARACTERS = 2 ** 27;

/** Rows stay JSON text: PostgreSQL parses them. */
export type BackupPart = { header: Header } | TableStart | { rows: string[] };

export const damaged = (reason: string) => new OperatorError(`The backup is damaged: ${reason}.`);
const notABackup = () =>
  new OperatorError('The file is not a Taskwright backup, or its beginning is damaged.');

/** Reads the whole file, so that corruption is reported before any database is touched. */
export async function verifyBackup(input: AsyncIterable<Buffer>): Promise<{ header: Header; rows: number }> {
  let header: Header | undefined;
  let rows = 0;
  for await (const part of readBackup(input)) {
    if ('header' in part) header = part.header;
    if ('rows' in part) rows += part.rows.length;
  }
  if (!header) throw notABackup();
  return { header, rows };
}

/** Throws, possibly after the last part, unless the file is complete and intact. */
export async function* readBackup(input: AsyncIterable<Buffer>): AsyncGenerator<BackupPart> {
  const hash = createHash('sha256');
  let stage: 'header' | 'tables' | 'end' = 'header';
  let batch: string[] = [];
  let characters = 0;
  let rows = 0;
  try {
    for await (const line of readLines(input)) {
      if (stage === 'end') throw damaged('it goes on after its trailer');
      const isRow = stage === 'tables' && line.startsWith('[');
      if (batch.length > 0 && (!isRow || characters > BATCH_CHARACTERS)) {
        yield { rows: batch };
        batch = [];
        characters = 0;
      }
      const record = isRow ? undefined : parse(line);
      if (isRow) {
        batch.push(line);
        characters += line.length;
        rows++;
      } else if (stage === 'header') {
        yield { header: toHeader(record) };
        stage = 'tables';
      } else if (Value.Check(TableStart, record)) {
        yield { table: record.table, columns: record.columns };
      } else if (Value.Check(Trailer, record)) {
        if (record.rows !== rows || record.sha256 !== hash.copy().digest('hex')) {
          throw damaged('its contents do not match its trailer');
        }
        stage = 'end';
      } else throw damaged('a line cannot be read');
      hash.update(`${line}\n`);
    }
  } catch (error) {
    if (!(error instanceof Error && 'code' in error && String(error.code).startsWith('Z_'))) throw error;
    throw stage === 'header' ? notABackup() : damaged(error.message);
  }
  if (stage !== 'end') throw stage === 'header' ? notABackup() : damaged('it ends before its trailer');
}

function toHeader(record: unknown): Header {
  if (!Value.Check(Signature, record)) throw notABackup();
  if (record.version > FORMAT_VERSION) {
    throw new OperatorError(
      `The backup is newer than this program (format ${record.version}): upgrade Taskwright.`,
    );
  }
  if (record.version !== FORMAT_VERSION || !Value.Check(Header, record)) throw notABackup();
  return record;
}

function parse(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/** Only LF ends a line. JSON leaves U+2028 unescaped, at which some versions of readline would split. */
async function* readLines(input: AsyncIterable<Buffer>): AsyncGenerator<string> {
  // A failure of either stream reaches the loop below.
  const text: AsyncIterable<string> = pipeline(input, createGunzip(), () => {}).setEncoding('utf8');
  let rest = '';
  for await (const chunk of text) {
    const lines = chunk.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    if (rest.length > MAX_LINE_CHARACTERS) throw damaged('a line is too long');
    yield* lines;
  }
  if (rest) yield rest;
}
