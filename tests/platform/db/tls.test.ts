import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { TLSSocket } from 'node:tls';
import pg from 'pg';
import t from 'tap';
import { createCertificate } from '../../support/certificate.ts';
import { taskwright } from '../../support/cli.ts';
import { createDatabase } from '../../support/database.ts';

const { file: certificate, key, cert } = createCertificate(t, 'DNS:localhost');

const { host, port, user, password, database } = new pg.Client(await createDatabase(t));

// Answers a client's request for TLS as PostgreSQL does, and passes the rest on.
const front = createServer(async (socket) => {
  await once(socket, 'data');
  socket.write('S');
  const secure = new TLSSocket(socket, {
    isServer: true,
    key,
    cert,
  });
  const server = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host);
  secure.pipe(server).pipe(secure);
  for (const end of [secure, server]) end.on('error', () => {});
  secure.on('close', () => server.destroy());
}).listen(0, '127.0.0.1');
t.teardown(() => front.close());
await once(front, 'listening');

const migrateAt = (name, query) =>
  taskwright(['migrate'], {
    DATABASE_URL: `postgres://${user}:${encodeURIComponent(password)}@${name}:${front.address().port}/${database}?${query}`,
  });

t.test('a self-signed certificate is refused with the cure, which works', async (t) => {
  t.match(await migrateAt('localhost', 'sslmode=require'), {
    status: 1,
    stderr: /self.signed.*sslrootcert=/,
  });
  t.match(await migrateAt('localhost', `sslmode=verify-full&sslrootcert=${certificate}`), { status: 0 });
});

t.test("libpq's meanings of sslmode can be had", async (t) => {
  t.match(await migrateAt('localhost', 'uselibpqcompat=true&sslmode=require'), { status: 0 });
  t.match(await migrateAt('127.0.0.1', `uselibpqcompat=true&sslmode=verify-ca&sslrootcert=${certificate}`), {
    status: 0,
  });
});
