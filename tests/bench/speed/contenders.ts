// The three servers, each as an address and the headers with which a user calls it.
import { execFileSync, spawn } from 'node:child_process';
import { createHmac, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { openSync } from 'node:fs';
import { join } from 'node:path';
import { startApi } from '../../support/api.ts';
import { COMMAND } from '../../support/cli.ts';
import { freePort } from '../../support/free-port.ts';
import { until } from '../../support/until.ts';

// Debian's packages belong to Debian's own Python.
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

/** Logs go to a file, as they would in production. */
async function launch(rig, name, command, argumentsFor, env, probe) {
  const port = await freePort();
  const log = openSync(join(rig.folder, `${name}.log`), 'w');
  const child = spawn(command, argumentsFor(port), {
    env: { PATH: process.env.PATH, PORT: port, ...env },
    stdio: ['ignore', log, log],
  });
  const exited = once(child, 'exit');
  child.once('exit', () => child.killed || console.error(`${name} ended by itself.`));
  const stop = () => child.kill() && exited;
  rig.teardown(stop);
  const address = `http://127.0.0.1:${port}`;
  await until(() => fetch(address + probe).catch(() => false));
  return { name, address, pid: child.pid, stop };
}

export async function startTaskwright(rig, env = { DATABASE_URL: rig.url }, command = COMMAND) {
  const settings = { RATE_LIMIT_MAX: '1000000000', WORKERS: process.env.WORKERS, ...env };
  const server = await launch(
    rig,
    command === COMMAND ? 'Taskwright' : 'release',
    process.execPath,
    () => [command, 'serve'],
    settings,
    '/ready',
  );
  return { ...server, headersOf: ({ token }) => ({ authorization: `Bearer ${token}` }) };
}

export async function startBaseline(rig) {
  const JWT_SECRET = randomUUID();
  const flags = '--workers 2 --loop uvloop --http httptools --no-access-log --timeout-keep-alive 600'.split(
    ' ',
  );
  const argumentsFor = (port) => [
    '-B',
    '-m',
    'uvicorn',
    'baseline:app',
    '--app-dir',
    import.meta.dirname,
    '--port',
    port,
    ...flags,
  ];
  const DATABASE_URL = rig.url.replace(/^postgres:/, 'postgresql:');
  const server = await launch(rig, 'baseline', PYTHON, argumentsFor, { DATABASE_URL, JWT_SECRET }, '/');
  const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
  function headersOf({ id }) {
    const signed = `${encode({ alg: 'HS256', typ: 'JWT' })}.${encode({ sub: id })}`;
    return {
      authorization: `Bearer ${signed}.${createHmac('sha256', JWT_SECRET).update(signed).digest('base64url')}`,
    };
  }
  return { ...server, headersOf };
}

export function baselineVersions() {
  const script = `import fastapi, pydantic, sqlalchemy, uvicorn, platform
print(f"Python {platform.python_version()}, FastAPI {fastapi.__version__}, Pydantic {pydantic.VERSION}, SQLAlchemy {sqlalchemy.__version__}, uvicorn {uvicorn.__version__}")`;
  return execFileSync(PYTHON, ['-c', script]).toString().trim();
}

/** The statement that the service really sends for a first page. */
export async function firstPageStatement(rig, { token, workspaceId }) {
  const api = await startApi(rig, { url: rig.url });
  await api.as(token).read('/tasks');
  const { sql, parameters } = api.statements.findLast(({ sql }) => sql.includes('"title"'));
  return { sql, parameters, workspaceId };
}

export async function startFloor(rig, statement) {
  const env = { DATABASE_URL: rig.url, STATEMENT: JSON.stringify(statement) };
  const server = await launch(
    rig,
    'floor',
    process.execPath,
    () => ['--import=tsx', join(import.meta.dirname, 'floor.ts')],
    env,
    '/',
  );
  return { ...server, headersOf: ({ workspaceId }) => ({ 'x-workspace-id': workspaceId }) };
}
