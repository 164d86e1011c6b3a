import { Command, InvalidArgumentError, Option } from 'commander';
import { type ImportOptions, importFile } from '../../features/import/import.ts';
import { SOURCES } from '../../features/import/read/detect.ts';
import { isName } from '../../features/import/read/limits.ts';
import { isTimeZone } from '../../lib/time/zones.ts';
import type { Schemas } from '../../platform/contract/schemas.ts';
import { restrictWorkspace } from '../../platform/workspace/restrict.ts';
import { Scope } from '../../platform/workspace/scope.ts';
import { type RunWrite, type WriteRequest, writeWorkspace } from '../../platform/workspace/write.ts';
import { withInputFile } from '../files.ts';
import { printable, withProgress } from '../progress.ts';
import { actingUser, type UserOptions, withStorage, withUserOptions } from '../with-storage.ts';

interface Options
  extends UserOptions,
    Pick<ImportOptions, 'format' | 'project' | 'tz' | 'encoding' | 'column'> {
  dryRun: boolean;
  dateOrder?: ImportOptions['date_order'];
}

function timeZone(name: string): string {
  if (!isTimeZone(name))
    throw new InvalidArgumentError('It must be an IANA time zone such as Europe/Lisbon.');
  return name;
}

function projectName(name: string): string {
  if (!isName(name)) throw new InvalidArgumentError('It must have 1 to 200 characters, and not be blank.');
  return name;
}

function describe({ projects, metadata_keys, ...counts }: NonNullable<Schemas['ImportContents']>): string[] {
  return [
    ...projects.map(
      ({ name, task_count, sections }) =>
        `Project ${name}: ${task_count} tasks${sections.length > 0 ? `; sections ${sections.join(', ')}` : ''}`,
    ),
    Object.entries(counts)
      .map(([kind, count]) => `${count} ${kind}`)
      .join(', '),
    `Kept in metadata: ${metadata_keys.join(', ') || 'nothing'}`,
  ];
}

export const importCommand = withUserOptions(new Command('import'))
  .description('import tasks from a file, all or nothing')
  .argument('<file>', 'the file, or - for standard input')
  .addOption(
    new Option('--format <format>', 'where detection gets it wrong').choices([
      ...new Set(SOURCES.map(({ format }) => format)),
    ]),
  )
  .addOption(new Option('--date-order <order>', 'how to read 03/04/2026').choices(['dmy', 'mdy']))
  .option(
    '--column <header=field>',
    'what a column is, as in Was=title; may be repeated',
    (choice, others: string[] = []) => [...others, choice],
  )
  .option('--project <name>', 'for the tasks that have none', projectName)
  .option('--tz <zone>', 'the zone of times that name none', timeZone, 'UTC')
  .option('--encoding <name>', 'where it cannot be detected')
  .option('--dry-run', 'report, and store nothing', false)
  .action((file: string, options: Options) =>
    withStorage(async ({ db }, config) => {
      const writer = await actingUser(db, options);
      const request: WriteRequest = { ...writer, neededRole: { role: 'member' } };
      const write: RunWrite = (work, beforeLock) => writeWorkspace(db, request, work, beforeLock);
      const restrict = () => restrictWorkspace(db, request);
      const scope = Scope.unrestricted(db, writer.workspaceId);
      const settings = {
        ...options,
        dry_run: options.dryRun,
        date_order: options.dateOrder,
        maxUnpackedBytes: config.IMPORT_MAX_MB * 2 ** 20,
      };
      const report = await withInputFile(file, (bytes) =>
        withProgress('Importing', bytes.size, (onProgress) =>
          importFile({ write, restrict, scope }, bytes, { ...settings, onProgress }),
        ),
      );

      for (const { file, row, column, message } of report.warnings) {
        console.error(
          printable(
            `${file ? `In "${file}": ` : ''}Line ${row}${column ? `, column "${column}"` : ''}: ${message}`,
          ),
        );
      }
      const { format, created, skipped, warning_count, contents, columns } = report;
      if (options.dryRun && columns.length > 0)
        console.log(printable(`Columns: ${columns.map(({ name, field }) => `${name}=${field}`).join(', ')}`));
      if (options.dryRun && contents) for (const line of describe(contents)) console.log(printable(line));
      const note = options.dryRun ? ' This was a dry run: nothing was stored.' : '';
      console.log(
        `Read as ${format}: ${created} created, ${skipped} skipped, ${warning_count} warnings.${note}`,
      );
    }),
  );
