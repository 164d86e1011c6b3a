import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { Readable } from 'node:stream';
import t from 'tap';
import { withSavedUpload } from '../../../src/features/import/index.ts';
import { ColumnMapping } from '../../../src/features/import/read/mapping.ts';
import { withTaskFile } from '../../../src/features/import/read/rows.ts';
import { Report } from '../../../src/features/import/report.ts';
import { startApi } from '../../support/api.ts';
import { workbookOf, zipOf } from '../../support/archives.ts';
import { COMMAND, environment, startService } from '../../support/cli.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { read } from './fixtures/read-file.ts';

const api = await startApi(t);
const user = await api.signUp();

/** More than pipes and sockets buffer, so once it is written, the importer has saved some of it. */
const writeMuch = (stream) =>
  new Promise((resolve, reject) =>
    stream.write(Buffer.alloc(2 ** 25, 'a\n'), (error) => (error ? reject(error) : resolve())),
  );

t.test('a service that is killed leaves no upload', async (t) => {
  const TMPDIR = scratchFolder(t);
  const service = await startService(t, { DATABASE_URL: api.url, TMPDIR });
  const upload = request(`${service.address}/tasks/import`, {
    method: 'POST',
    headers: { authorization: `Bearer ${user.token}` },
  });
  upload.on('error', () => {});
  await writeMuch(upload);
  await service.stop('SIGKILL');
  t.strictSame(readdirSync(TMPDIR), []);
});

t.test('nor does the command', async (t) => {
  const TMPDIR = scratchFolder(t);
  const child = spawn(process.execPath, [COMMAND, 'import', '-', '--user', user.username], {
    env: environment({ DATABASE_URL: api.url, TMPDIR }),
  });
  await writeMuch(child.stdin);
  child.kill('SIGKILL');
  await once(child, 'exit');
  t.strictSame(readdirSync(TMPDIR), []);
});

t.test('what is unpacked has no name even while it is read', async (t) => {
  const body = Readable.from([
    await zipOf({ 'a.csv': 'title\na', 'b.xlsx': await workbookOf({ A: [['title']] }) }),
  ]);
  const [folder, original] = [scratchFolder(t), tmpdir()];
  process.env.TMPDIR = folder;
  t.teardown(() => {
    process.env.TMPDIR = original;
  });
  const names = await withSavedUpload(body, (file) =>
    withTaskFile(
      file,
      { tz: 'UTC', maxUnpackedBytes: 2 ** 20, mapping: new ColumnMapping() },
      new Report(),
      async () => readdirSync(folder),
    ),
  );
  t.strictSame(names, []);
});

t.test('no file stays open, whether the import succeeds or not', async (t) => {
  const openFiles = () => readdirSync('/dev/fd').length;
  const files = [await zipOf({ 'a.csv': 'title\na' }), await zipOf({ 'a.csv': 'title,due\nc,never ever' })];
  const before = openFiles();
  await read(files[0]);
  await t.rejects(read(files[1]), { status: 422 });
  t.ok(openFiles() <= before);
});
