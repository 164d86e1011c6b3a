// A primary, its synchronous standby and PgBouncer, from the system's packages.
import { execFile, execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from '../../support/free-port.ts';
import { killFamily, signalFamily } from '../../support/processes.ts';
import { waitFor } from './rig.ts';
import { query } from './service.ts';

const DEBIAN = '/usr/lib/postgresql';

function locate(program) {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
  const folders = [
    ...versions.map((v) => join(DEBIAN, v, 'bin')),
    ...process.env.PATH.split(':'),
    '/usr/sbin',
  ];
  const path = folders.map((folder) => join(folder, program)).find(existsSync);
  if (!path) throw new Error(`This needs ${program}. On Debian: apt-get install postgresql pgbouncer`);
  return path;
}

/** Neither PostgreSQL nor PgBouncer will run as root. */
function unprivileged() {
  if (process.getuid() !== 0) return {};
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  return { uid: id('-u'), gid: id('-g') };
}

export async function startCluster(rig) {
  const cwd = join(rig.folder, 'cluster');
  const account = unprivileged();
  const password = randomUUID();
  mkdirSync(cwd, { mode: 0o700 });
  if (account.uid) chownSync(cwd, account.uid, account.gid);
  const options = { ...account, cwd, env: { PATH: process.env.PATH, PGPASSWORD: password } };
  const run = (program, args) => promisify(execFile)(locate(program), args, options);
  const write = (name, text) => writeFileSync(join(cwd, name), text);

  async function serve(program, args, port, stopSignal) {
    const child = spawn(locate(program), args, { ...options, stdio: ['ignore', 'ignore', 'pipe'] });
    const exited = once(child, 'exit');
    rig.teardown(() => child.kill(stopSignal) && exited);
    let log = '';
    child.stderr.on('data', (chunk) => {
      log = (log + chunk).slice(-2000);
    });
    const url = `postgres://postgres:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
    await waitFor(program, () => {
      if (child.exitCode !== null) throw new Error(`${program} ended: ${log}`);
      return query(url, 'select').catch(() => false);
    });
    return { child, exited, port, url };
  }

  async function postgres(name, ...settings) {
    const port = await freePort();
    const all = [`port=${port}`, 'listen_addresses=127.0.0.1', 'unix_socket_directories=', ...settings];
    return serve('postgres', ['-D', name, ...all.flatMap((setting) => ['-c', setting])], port, 'SIGQUIT');
  }

  write('password', password);
  await run(
    'initdb',
    '-D primary -U postgres -A scram-sha-256 --pwfile=password -E UTF8 --locale=C -N'.split(' '),
  );
  const primary = await postgres('primary', 'synchronous_standby_names=*');
  await run(
    'pg_basebackup',
    `-D standby -h 127.0.0.1 -p ${primary.port} -U postgres -R -c fast -N`.split(' '),
  );
  const standby = await postgres('standby');
  // A suspended process would not act on the signal that stops it.
  rig.teardown(() => signalFamily(standby.child.pid, 'SIGCONT'));
  const synchronous = "select from pg_stat_replication where sync_state = 'sync'";
  await waitFor('a synchronous standby', async () => (await query(primary.url, synchronous)).length === 1);

  const port = await freePort();
  const pointAt = (server) => write('pgbouncer.ini', bouncerSettings(port, server.port));
  write('users', `"postgres" "${password}"\n`);
  pointAt(primary);
  const bouncer = await serve('pgbouncer', ['pgbouncer.ini'], port, 'SIGQUIT');

  return {
    url: bouncer.url,
    primaryUrl: primary.url,
    standbyUrl: standby.url,
    signalStandby: (signal) => signalFamily(standby.child.pid, signal),
    async killPrimary() {
      killFamily(primary.child.pid);
      await primary.exited;
    },
    async promoteStandby() {
      await query(standby.url, 'select pg_promote()');
      pointAt(standby);
      bouncer.child.kill('SIGHUP');
    },
  };
}

// After a failed connection PgBouncer waits for server_login_retry, which is 15 seconds by default.
const bouncerSettings = (port, serverPort) => `[databases]
postgres = host=127.0.0.1 port=${serverPort}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = users
pool_mode = transaction
default_pool_size = 10
server_login_retry = 1
`;
