import { pipeline } from 'node:stream/promises';
import { Command, Option } from 'commander';
import { exportTasks } from '../../features/export/export.ts';
import { WRITERS } from '../../features/export/writers.ts';
import { countTasks } from '../../features/tasks/list/counts.ts';
import { parseExport } from '../../features/tasks/list/parse.ts';
import { findPlannerInput } from '../../features/tasks/list/stats.ts';
import { keysOf } from '../../lib/objects.ts';
import { findReader } from '../../platform/workspace/memberships.ts';
import { Scope } from '../../platform/workspace/scope.ts';
import { isStandardOutput, STANDARD_STREAM, withOutputFile } from '../files.ts';
import { withProgress } from '../progress.ts';
import { actingUser, type UserOptions, withStorage, withUserOptions } from '../with-storage.ts';

export const exportCommand = withUserOptions(new Command('export'))
  .description("write all of a workspace's tasks")
  .argument('[file]', 'where to write them, or - for standard output', STANDARD_STREAM)
  .addOption(
    new Option('--format <format>', "default: the file's extension, or else csv").choices(keysOf(WRITERS)),
  )
  .action((file: string, options: UserOptions & { format?: keyof typeof WRITERS }) =>
    withStorage(async ({ db }) => {
      const reader = await findReader(db, await actingUser(db, options));
      const scope = Scope.of(db, reader);
      const query = parseExport({}, { userId: reader.userId, tz: null });
      const format = options.format ?? keysOf(WRITERS).find((each) => file.endsWith(`.${each}`)) ?? 'csv';
      const writer = await WRITERS[format].open(query.zone);
      const write = (update?: (done: number) => void) =>
        withOutputFile(file, (open) =>
          exportTasks(scope, query, writer, (text) => pipeline(text, open()), { onProgress: update }),
        );

      // A bar would be mixed into tasks that go to the same terminal.
      if (process.stdout.isTTY && (await isStandardOutput(file))) return write();
      const total = await countTasks(scope, await findPlannerInput(scope, query));
      await withProgress('Exporting', total, write);
    }),
  );
