import { Command } from 'commander';
import { DatabaseUnavailable } from '../db/errors.ts';
import { Problem } from '../http/problem.ts';
import { OperatorError } from '../operator-error.ts';
import { VERSION } from '../version.ts';
import { printable } from './progress.ts';

const COMMANDS = new Map<string | undefined, () => Promise<Command>>([
  ['serve', async () => (await import('./serve.ts')).serveCommand],
  ['demo', async () => (await import('./demo.ts')).demoCommand],
  ['migrate', async () => (await import('./migrate.ts')).migrateCommand],
  ['import', async () => (await import('./import.ts')).importCommand],
  ['export', async () => (await import('./export.ts')).exportCommand],
  ['backup', async () => (await import('./backup.ts')).backupCommand],
  ['restore', async () => (await import('./restore.ts')).restoreCommand],
  ['spec', async () => (await import('./spec.ts')).specCommand],
  ['admin', async () => (await import('./admin.ts')).adminCommand],
]);

const program = new Command('taskwright')
  .description('A self-hosted task-management API. Settings come from environment variables.')
  .version(VERSION);
// Loading only the named command lets `serve` start the database sooner. Help needs them all.
const named = COMMANDS.get(process.argv[2]);
for (const load of named ? [named] : COMMANDS.values()) program.addCommand(await load());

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
