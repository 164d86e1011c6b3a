// `make example`: bundles and serves the page on loopback, with an API unless API_URL names one.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';

const HOST = '127.0.0.1';
const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** The two processes end together, whichever goes first. */
function startApi(): Promise<string> {
  const api = spawn(process.execPath, [here('../../bin/taskwright.js'), 'serve'], {
    env: { LOG_LEVEL: 'warn', ...process.env, HOST },
    stdio: ['ignore', 'inherit', 'pipe'],
    // Ctrl-C would otherwise reach it twice: from the terminal, and from here.
    detached: true,
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'exit']) process.on(signal, () => api.kill());
  api.on('exit', (status) => process.exit(status ?? 1));
  return new Promise((resolve) => {
    createInterface({ input: api.stderr }).on('line', (line) => {
      console.error(line);
      const address = /(http:\/\/\S+)\/docs/.exec(line)?.[1];
      if (address) resolve(address);
    });
  });
}

const apiUrl = process.env.API_URL || (await startApi());
const bundler = await context({
  entryPoints: [here('src/main.ts')],
  outdir: here('public'),
  bundle: true,
  format: 'esm',
  sourcemap: true,
  write: false,
  define: { API_URL: JSON.stringify(apiUrl) },
});
const { port } = await bundler.serve({
  host: HOST,
  port: Number(process.env.EXAMPLE_PORT || 5173),
  servedir: here('public'),
});
console.log(`The example is at http://${HOST}:${port}`);
