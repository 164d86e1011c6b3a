// A real S3-compatible server on loopback: SeaweedFS, which `make` installs.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { AwsClient } from 'aws4fetch';
import { freePort } from './free-port.ts';
import { scratchFolder } from './scratch.ts';
import { until } from './until.ts';

const WEED = fileURLToPath(new URL('../../.programs/seaweedfs/bin/weed', import.meta.url));
const SERVERS = ['master', 'volume', 'filer', 's3'];
/** With characters that a URL must escape, as real secrets have. */
const CREDENTIALS = { accessKey: 'taskwright', secretKey: 'a/secret+of@the:tests' };

export async function startS3(t) {
  const folder = scratchFolder(t);
  const identities = [
    { name: 'tests', credentials: [CREDENTIALS], actions: ['Admin', 'Read', 'Write', 'List'] },
  ];
  writeFileSync(join(folder, 's3.json'), JSON.stringify({ identities }));
  const ports = new Set();
  while (ports.size < 2 * SERVERS.length) ports.add(await freePort());
  const [http, grpc] = [[...ports].slice(0, SERVERS.length), [...ports].slice(SERVERS.length)];
  // Left alone, it would listen on the machine's own address, and on fixed ports.
  const flags = {
    dir: folder,
    ip: '127.0.0.1',
    'ip.bind': '127.0.0.1',
    'master.telemetry': false,
    'master.volumeSizeLimitMB': 1024,
    'volume.max': 100,
    'filer.localSocket': join(folder, 'filer.sock'),
    s3: true,
    's3.config': join(folder, 's3.json'),
    's3.localSocket': join(folder, 's3.sock'),
    's3.port.iceberg': 0,
    ...Object.fromEntries(SERVERS.map((name, index) => [`${name}.port`, http[index]])),
    ...Object.fromEntries(SERVERS.map((name, index) => [`${name}.port.grpc`, grpc[index]])),
  };
  const args = Object.entries(flags).map(([name, value]) => `-${name}=${value}`);
  const child = spawn(WEED, ['server', ...args], { cwd: folder, stdio: 'ignore' });
  await once(child, 'spawn');
  const exited = once(child, 'exit');
  t.teardown(() => child.kill('SIGKILL') && exited);

  const host = `127.0.0.1:${flags['s3.port']}`;
  const { accessKey: accessKeyId, secretKey: secretAccessKey } = CREDENTIALS;
  const client = new AwsClient({ accessKeyId, secretAccessKey, service: 's3', retries: 0 });
  async function send(method, path, body = undefined) {
    const response = await client.fetch(`http://${host}/${path}`, { method, body });
    const text = await response.text();
    assert.ok(response.ok, `${method} ${path}: ${text}`);
    return text;
  }
  const succeeds = (request) => request.then(() => true).catch(() => false);
  await until(() => succeeds(send('PUT', 'tests')));
  await until(() => succeeds(send('PUT', 'tests/probe', 'ready')));

  /** A folder of the bucket, for one service. */
  function newBucket() {
    const prefix = randomBytes(6).toString('hex');
    async function keys() {
      const found = [];
      for (let isCut = true; isCut; ) {
        const page = await send(
          'GET',
          `tests?list-type=2&prefix=${prefix}/&start-after=${found.at(-1) ?? ''}`,
        );
        found.push(...[...page.matchAll(/<Key>(.*?[^/])<\/Key>/g)].map(([, key]) => key));
        isCut = page.includes('<IsTruncated>true');
      }
      return found;
    }
    return {
      FILES_URL: `http://${accessKeyId}:${encodeURIComponent(secretAccessKey)}@${host}/tests/${prefix}`,
      keys,
      remove: (key) => send('DELETE', `tests/${key}`),
    };
  }
  return { newBucket, child };
}
