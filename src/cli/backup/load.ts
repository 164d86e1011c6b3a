import { sql } from 'kysely';
import type { Database } from '../../platform/db/database.ts';
import { listForeignKeys, listTables, type Table } from './catalog.ts';
import type { TableStart } from './format.ts';
import { type BackupPart, damaged } from './read.ts';

/** Fills empty tables. Skips the file's tables that no migration creates, and returns their names. */
export async function loadTables(
  tx: Database,
  parts: AsyncIterable<BackupPart>,
  onProgress: (rows: number) => void,
): Promise<string[]> {
  const tables = await listTables(tx);
  const foreignKeys = await listForeignKeys(tx);
  // Without foreign keys, tables and rows may come in any order. Adding them back checks every row at once.
  for (const { drop } of foreignKeys) await sql.raw(drop).execute(tx);
  for (const { name } of tables) {
    // The file already has the data that triggers derive, and the rows that migrations seed.
    await sql`alter table ${sql.id(name)} disable trigger user; truncate ${sql.id(name)}`.execute(tx);
  }

  const unseen = new Set(tables);
  const skipped: string[] = [];
  let target: Table | undefined;
  let done = 0;
  for await (const part of parts) {
    if ('table' in part) {
      const table = tables.find(({ name }) => name === part.table);
      if (!table) skipped.push(part.table);
      else if (!unseen.delete(table)) throw damaged(`it has the table ${table.name} twice`);
      target = table && inFileOrder(table, part);
    } else if ('rows' in part) {
      if (target) await insert(tx, target, part.rows);
      done += part.rows.length;
      onProgress(done);
    }
  }
  const [missing] = unseen;
  if (missing) throw damaged(`it lacks the table ${missing.name}`);

  for (const { name } of tables) await sql`alter table ${sql.id(name)} enable trigger user`.execute(tx);
  for (const { add } of foreignKeys) await sql.raw(add).execute(tx);
  return skipped;
}

/** Orders the columns as the file does. Names and types come from the catalog, so the file cannot inject SQL. */
function inFileOrder(table: Table, { columns: names }: TableStart): Table {
  const columns = names.flatMap((name) => table.columns.filter((column) => column.name === name));
  if (names.length !== table.columns.length || new Set(columns).size !== names.length) {
    throw damaged(`the columns of ${table.name} are not those that its migrations make`);
  }
  return { name: table.name, columns };
}

async function insert(tx: Database, { name, columns }: Table, rows: string[]): Promise<void> {
  const values = columns.map(({ type }, index) => sql`(value ->> ${sql.lit(index)})::${sql.raw(type)}`);
  await sql`
    insert into ${sql.id(name)} (${sql.join(columns.map((column) => sql.id(column.name)))})
    select ${sql.join(values)} from jsonb_array_elements(${`[${rows.join(',')}]`}::jsonb)
  `.execute(tx);
}
