import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../../support/free-port.ts';
import { INTEROP, startTool, temporaryFolder } from './tools.ts';

const TEMP_PATHS = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

/** Runs examples/nginx.conf in front of a service. Only its two addresses and its log's path are changed. */
export async function startNginx(t, serviceAddress) {
  const folder = temporaryFolder(t);
  const host = `127.0.0.1:${await freePort()}`;
  const log = join(folder, 'access.log');
  let site = readFileSync(join(INTEROP, '../../examples/nginx.conf'), 'utf8');
  for (const [from, to] of [
    ['listen 127.0.0.1:8080;', `listen ${host};`],
    ['server 127.0.0.1:8000;', `server ${new URL(serviceAddress).host};`],
    ['/var/log/nginx/access.log', log],
  ]) {
    assert.ok(site.includes(from), `examples/nginx.conf lacks "${from}"`);
    site = site.replace(from, to);
  }
  writeFileSync(join(folder, 'site.conf'), site);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off;
    pid nginx.pid;
    error_log stderr notice;
    events {}
    http {
      access_log off;
      ${TEMP_PATHS.map((name) => `${name}_temp_path ${name};`).join('\n')}
      include site.conf;
    }`,
  );
  await startTool(t, 'nginx', ['-p', folder, '-c', 'nginx.conf'], { ready: /start worker process/ });
  return { origin: `http://${host}`, readLog: () => readFileSync(log, 'utf8') };
}
