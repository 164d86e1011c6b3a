import { execFileSync } from 'node:child_process';
import { createHmac, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { run } from '../../support/database.ts';
import { headersOf, launch } from '../speed/contenders.ts';
import { vacuum } from '../team/settle.ts';

const FOLDER = join(import.meta.dirname, 'fastapi');
const PYTHON = resolve('.peers/fastapi/bin/python');
const FLAGS = '--workers 2 --loop uvloop --http httptools --no-access-log --timeout-keep-alive 600'.split(
  ' ',
);

const VERSIONS = `import platform; from importlib.metadata import version
names = "FastAPI Pydantic SQLAlchemy asyncpg uvicorn".split()
print(*(f"{name} {version(name)}" for name in names), f"Python {platform.python_version()}", sep=", ")`;

function jwtFor(id, secret) {
  const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
  const signed = `${encode({ alg: 'HS256', typ: 'JWT' })}.${encode({ sub: id, exp: 2 ** 32 })}`;
  return `${signed}.${createHmac('sha256', secret).update(signed).digest('base64url')}`;
}

/** asyncpg would take the URL's host for a network address, where pg takes the socket's folder from its query. */
const connectionOf = ({ searchParams, port, username, password, pathname }) => ({
  PGHOST: searchParams.get('host'),
  PGPORT: port,
  PGUSER: username,
  PGPASSWORD: decodeURIComponent(password),
  PGDATABASE: pathname.slice(1),
});

/** First copies Taskwright's rows into tables of its own. */
export async function startFastApi(rig, DATABASE_URL) {
  await run(DATABASE_URL, `do $$ begin ${readFileSync(join(FOLDER, 'tables.sql'), 'utf8')} end $$`);
  await vacuum(DATABASE_URL);
  const JWT_SECRET = randomUUID();
  const env = { DATABASE_URL, JWT_SECRET, ...connectionOf(new URL(DATABASE_URL)) };
  const argumentsFor = (port) => ['-m', 'uvicorn', 'app:app', '--app-dir', FOLDER, '--port', port, ...FLAGS];
  const server = await launch(rig, 'FastAPI', PYTHON, argumentsFor, env, '/');
  return {
    ...server,
    versions: execFileSync(PYTHON, ['-c', VERSIONS]).toString().trim(),
    headersOf: ({ id, workspace }) => headersOf({ token: jwtFor(id, JWT_SECRET), workspace }),
  };
}
