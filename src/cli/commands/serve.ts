import { setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import { readConfig } from '../../platform/config.ts';

const LAST_WRITES_MS = 1000;

export const serveCommand = new Command('serve')
  .description('migrate the database and serve the API')
  .action(async () => {
    const config = readConfig(process.env);
    // With memory to spare, V8 lets the heap grow to four times what is live before it collects.
    setFlagsFromString('--heap-growing-percent=30');
    // Loaded here, so that the other commands start without the HTTP stack.
    const { serve } = await import('../server/serve.ts');
    // A log that nobody reads, or the socket of a database that hangs, would keep the process alive.
    await serve(config).finally(() => setTimeout(() => process.exit(), LAST_WRITES_MS).unref());
  });
