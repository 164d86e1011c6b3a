// `make example`: builds the app and serves it on loopback. Unless API_URL names a service, it starts one as well.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import { startDemoService } from './demo-service.ts';

const outDir = mkdtempSync(join(tmpdir(), 'taskwright-example-'));
process.on('exit', () => rmSync(outDir, { recursive: true }));
for (const signal of ['SIGINT', 'SIGHUP']) process.on(signal, () => process.exit());

// The app's address and the service's each go into the other, so the app is served before it is built.
const config = {
  root: fileURLToPath(new URL('.', import.meta.url)),
  logLevel: 'error',
  build: { outDir },
} as const;
const port = Number(process.env.EXAMPLE_PORT || 5173);
const { resolvedUrls } = await preview({ ...config, preview: { port, strictPort: true } });
const appUrl = resolvedUrls?.local[0] ?? '';

process.env.VITE_API_URL = process.env.API_URL || (await startDemoService(appUrl));
await build(config);
console.log(`The example is at ${appUrl}`);
