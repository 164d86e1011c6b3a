import { Command } from 'commander';
import { DatabaseUnavailable } from '../db/errors.ts';
import { Problem } from '../http/problem.ts';
import { OperatorError } from '../operator-error.ts';
import { VERSION } from '../version.ts';
import { adminCommand } from './admin.ts';
import { backupCommand } from './backup.ts';
import { demoCommand } from './demo.ts';
import { exportCommand } from './export.ts';
import { importCommand } from './import.ts';
import { migrateCommand } from './migrate.ts';
import { printable } from './progress.ts';
import { restoreCommand } from './restore.ts';
import { serveCommand } from './serve.ts';
import { specCommand } from './spec.ts';

const program = new Command('taskwright')
  .description('A self-hosted task-management API. Settings come from environment variables.')
  .version(VERSION);
for (const command of [
  serveCommand,
  demoCommand,
  migrateCommand,
  importCommand,
  exportCommand,
  backupCommand,
  restoreCommand,
  specCommand,
  adminCommand,
]) {
  program.addCommand(command);
}

/** Whether the message alone tells the operator what to mend. A failed system call names its file. */
function isExpected(error: unknown): error is Error {
  const known = [OperatorError, Problem, DatabaseUnavailable].some((kind) => error instanceof kind);
  return known || (error instanceof Error && 'syscall' in error);
}

try {
  await program.parseAsync();
} catch (error) {
  console.error(isExpected(error) ? `taskwright: ${printable(error.message)}` : error);
  const moreFaults = error instanceof Problem ? (error.extras.errors?.slice(1) ?? []) : [];
  for (const { msg } of moreFaults) console.error(printable(msg));
  process.exitCode = 1;
}
