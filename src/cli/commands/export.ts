import { pipeline } from 'node:stream/promises';
import { Command, Option } from 'commander';
import { type ExportFormat, exportTasks } from '../../features/export/export.ts';
import { WRITERS } from '../../features/export/writers.ts';
import { countTasks } from '../../features/tasks/list/counts.ts';
import { parseFilters } from '../../features/tasks/list/parse.ts';
import { findPlannerInput } from '../../features/tasks/list/stats.ts';
import { keysOf } from '../../lib/objects.ts';
import { findReader } from '../../platform/workspace/memberships.ts';
import { Scope } from '../../platform/workspace/scope.ts';
import { isStandardOutput, STANDARD_STREAM, withOutputFile } from '../files.ts';
import { withProgress } from '../progress.ts';
import { actingUser, type UserOptions, withStorage, withUserOptions } from '../with-storage.ts';

const EVERYTHING = { tag_mode: 'all', tz: 'UTC' } as const;

export const exportCommand = withUserOptions(new Command('export'))
  .description("write all of a workspace's tasks")
  .argument('[file]', 'where to write them, or - for standard output', STANDARD_STREAM)
  .addOption(
    new Option('--format <format>', "default: the file's extension, or else csv").choices(keysOf(WRITERS)),
  )
  .action((file: string, options: UserOptions & { format?: ExportFormat }) =>
    withStorage(async ({ db }) => {
      const scope = Scope.of(db, await findReader(db, await actingUser(db, options)));
      const query = {
        ...EVERYTHING,
        format: options.format ?? keysOf(WRITERS).find((format) => file.endsWith(`.${format}`)) ?? 'csv',
      };
      const write = (update?: (done: number) => void) =>
        withOutputFile(file, (open) => exportTasks(scope, query, (text) => pipeline(text, open()), update));

      // A bar would be mixed into tasks that go to the same terminal.
      if (process.stdout.isTTY && (await isStandardOutput(file))) return write();
      const total = await countTasks(scope, await findPlannerInput(scope, parseFilters(EVERYTHING)));
      await withProgress('Exporting', total, write);
    }),
  );
