import { setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import { readConfig } from '../../platform/config.ts';

const FORCED_EXIT_DELAY_MS = 1000;

export const serveCommand = new Command('serve')
  .description('migrate the database and serve the API')
  .action(async () => {
    const config = readConfig(process.env);
    // By default, V8 lets the heap grow to four times its live size before collecting, if the machine has the memory.
    setFlagsFromString('--heap-growing-percent=30');
    // Loaded here, so that the other commands start without the HTTP stack.
    const { serve } = await import('../server/serve.ts');
    // Force the exit, since a blocked log pipe or a socket to a hung database would keep the process alive.
    await serve(config).finally(() => setTimeout(() => process.exit(), FORCED_EXIT_DELAY_MS).unref());
  });
