import { Command } from 'commander';
import { DatabaseUnavailable } from '../db/errors.ts';
import { Problem } from '../http/problem.ts';
import { OperatorError } from '../operator-error.ts';
import { VERSION } from '../version.ts';
import { demoCommand } from './demo.ts';
import { migrateCommand } from './migrate.ts';
import { serveCommand } from './serve.ts';

const program = new Command('taskwright')
  .description('A self-hosted task-management API. Settings come from environment variables.')
  .version(VERSION);
for (const command of [serveCommand, demoCommand, migrateCommand]) program.addCommand(command);

try {
  await program.parseAsync();
} catch (error) {
  const expected =
    error instanceof OperatorError || error instanceof Problem || error instanceof DatabaseUnavailable;
  console.error(expected ? `taskwright: ${error.message}` : error);
  process.exitCode = 1;
}
