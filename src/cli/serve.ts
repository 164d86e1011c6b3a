import { setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import { readConfig } from '../config.ts';

export const serveCommand = new Command('serve')
  .description('migrate the database and serve the API')
  .action(async () => {
    const config = readConfig(process.env);
    // With memory to spare, V8 lets the heap grow to four times what is live before it collects.
    setFlagsFromString('--heap-growing-percent=30');
    // Loaded here, so that the other commands start without the HTTP stack.
    const { serve } = await import('../server/serve.ts');
    await serve(config);
  });
