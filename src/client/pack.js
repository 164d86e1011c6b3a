// `make pack-client`: packs the compiled SDK under a manifest of its own, into the given folder.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const { version, license, engines, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const manifest = {
  name: 'taskwright-client',
  version,
  description: 'A typed client for the Taskwright API, for browsers and Node',
  license,
  type: 'module',
  engines,
  sideEffects: false,
  exports: { types: './src/client/index.d.ts', default: './src/client/index.js' },
  dependencies: {
    'eventsource-parser': dependencies['eventsource-parser'],
    'openapi-fetch': dependencies['openapi-fetch'],
    uuid: dependencies.uuid,
  },
};

const destination = resolve(process.argv[2] ?? '.');
const folder = mkdtempSync(join(tmpdir(), 'taskwright-client-'));
try {
  for (const part of ['src', 'generated'])
    cpSync(join('dist/client', part), join(folder, part), { recursive: true });
  cpSync('LICENSE', join(folder, 'LICENSE'));
  cpSync('docs/sdk.md', join(folder, 'README.md'));
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  mkdirSync(destination, { recursive: true });
  const options = ['--offline', '--loglevel=error', '--pack-destination', destination];
  execFileSync('npm', ['pack', ...options], { cwd: folder, stdio: 'inherit' });
} finally {
  rmSync(folder, { recursive: true });
}
