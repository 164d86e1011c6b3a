import { execFileSync, spawn } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { startDevMailbox } from '../../src/codegen/dev-mailbox.ts';

const COMMAND = fileURLToPath(new URL('../../bin/taskwright.js', import.meta.url));

/** Starts the service as `make run` does, with a demo account and a mailbox that prints. Returns its address. */
export async function startDemoService(appUrl: string): Promise<string> {
  const address = await serve({
    LOG_LEVEL: 'warn',
    SMTP_URL: process.env.SMTP_URL || (await startDevMailbox()),
    MAIL_FROM: 'taskwright@localhost',
    APP_URL: appUrl,
    ...process.env,
    HOST: '127.0.0.1',
  });
  console.log(`\nSign in with the demo account, or create your own:\n\n${demoAccount()}\n`);
  return address;
}

/** The two processes end together, whichever goes first. */
function serve(env: NodeJS.ProcessEnv): Promise<string> {
  // Detached, or Ctrl-C would reach it twice: from the terminal, and from here.
  const service = spawn(process.execPath, [COMMAND, 'serve'], {
    env,
    stdio: ['ignore', 'inherit', 'pipe'],
    detached: true,
  });
  process.on('exit', () => service.kill());
  service.on('exit', (status) => process.exit(status ?? 1));
  return new Promise((resolve) => {
    createInterface({ input: service.stderr }).on('line', (line) => {
      console.error(line);
      const address = /(http:\/\/\S+)\/docs/.exec(line)?.[1];
      if (address) resolve(address);
    });
  });
}

/** Made once and noted in the data's folder, unless TASKS asks for a new one or the data is elsewhere. */
function demoAccount(): string {
  const { TASKS, DATABASE_URL, DATA_DIR } = process.env;
  const note = join(DATA_DIR || '.taskwright', 'demo-account.txt');
  if (!TASKS && !DATABASE_URL && existsSync(note)) return readFileSync(note, 'utf8');
  const printed = execFileSync(process.execPath, [COMMAND, 'demo', ...(TASKS ? ['--tasks', TASKS] : [])]);
  const account =
    String(printed)
      .match(/^ +(Username|Password): .*/gm)
      ?.join('\n') ?? '';
  if (!DATABASE_URL) writeFileSync(note, account, { mode: 0o600 });
  return account;
}
