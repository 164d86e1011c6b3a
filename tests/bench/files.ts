// Eight uploads and then eight downloads of 100 MiB at once, beside COPY of the same bytes and another user's lists.
import assert from 'node:assert/strict';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';

import { startS3 } from '../support/bucket.ts';
import { createDatabase, run } from '../support/database.ts';
import { memory } from '../support/processes.ts';
import { percentile, seconds, withRig } from './rig.ts';
import { setting } from './settings.ts';
import { freshService, round, withBystander } from './transfer-rig.ts';

const CHUNK_BYTES = 256 * 1024;
const AT_ONCE = 8;
const FILE_MB = 100;
const ROUNDS = setting('ROUNDS', 3);
const CHUNK = randomBytes(CHUNK_BYTES);
const CHUNKS = Array((FILE_MB * 2 ** 20) / CHUNK_BYTES).fill(CHUNK);
const SHA256 = CHUNKS.reduce((hash, chunk) => hash.update(chunk), createHash('sha256')).digest('hex');

const countBytes = (stream) => stream.reduce((bytes, chunk) => bytes + chunk.length, 0);

async function rateOf(transfer, count = AT_ONCE) {
  const time = await seconds(() => Promise.all(Array.from({ length: count }, (_, index) => transfer(index))));
  return (count * FILE_MB) / time;
}

/** Each yields the rows `(file, bytes)` as COPY reads them. */
const COPY_FORMATS = {
  *binary(file) {
    const row = Buffer.alloc(14);
    row.writeInt16BE(2, 0);
    row.writeInt32BE(4, 2);
    row.writeInt32BE(file, 6);
    row.writeInt32BE(CHUNK_BYTES, 10);
    yield Buffer.from('PGCOPY\n\xff\r\n\0\0\0\0\0\0\0\0\0', 'latin1');
    for (const chunk of CHUNKS) yield* [row, chunk];
  },
  *text(file) {
    const row = Buffer.from(`${file}\t\\\\x${CHUNK.toString('hex')}\n`);
    for (const _ of CHUNKS) yield row;
  },
};

/** Into a table like the service's, and out again, on a connection for each file. */
async function measureCopy(rig, format) {
  const url = await createDatabase(rig, '');
  await run(url, 'create table chunks (file integer, bytes bytea); create index on chunks (file)');
  await run(url, 'alter table chunks alter bytes set storage external');
  const clients = Array.from({ length: AT_ONCE }, () => new pg.Client(url));
  await Promise.all(clients.map((client) => client.connect()));
  const up = await rateOf((file) =>
    pipeline(
      COPY_FORMATS[format](file),
      clients[file].query(copyFrom(`copy chunks from stdin (format ${format})`)),
    ),
  );
  const down = await rateOf((file) =>
    countBytes(
      clients[file].query(
        copyTo(`copy (select * from chunks where file = ${file}) to stdout (format ${format})`),
      ),
    ),
  );
  await Promise.all(clients.map((client) => client.end()));
  await run(url, 'drop table chunks');
  return { 'in, MiB/s': up, 'out, MiB/s': down };
}

async function measureService(rig, env) {
  const service = await freshService(rig, env);
  const { address, user, child, url } = service;
  const task = await user.create('/tasks', { title: 'Films' });
  const path = `${address}/tasks/${task.id}/attachments`;
  const headers = { authorization: `Bearer ${user.token}` };
  const ids = [];
  async function upload(chunks = CHUNKS) {
    const sent = request(`${path}?name=film`, { method: 'POST', headers });
    const [[response]] = await Promise.all([once(sent, 'response'), pipeline(chunks, sent)]);
    const attachment = JSON.parse((await response.toArray()).join(''));
    assert.equal(response.statusCode, 201, attachment.detail);
    if (chunks === CHUNKS) assert.equal(attachment.sha256, SHA256);
    ids.unshift(attachment.id);
  }
  async function download(index) {
    const [response] = await once(request(`${path}/${ids[index]}/content`, { headers }).end(), 'response');
    assert.equal(await countBytes(response), FILE_MB * 2 ** 20);
  }
  // What is loaded or compiled once does not count as the transfers' memory.
  await upload([CHUNK]);
  await user.get(`/tasks/${task.id}/attachments/${ids[0]}/content`);

  const listTasks = (bystander) => bystander.read('/v2/tasks?completed=false');
  const figures = await withBystander(
    service,
    async () => {
      const before = memory(child.pid, 'VmRSS');
      const up = await rateOf(() => upload());
      const down = await rateOf(download);
      const both = await rateOf((index) => (index % 2 ? upload() : download(index >> 1)), 2 * AT_ONCE);
      const added = memory(child.pid, 'VmHWM') - before;
      return { 'in, MiB/s': up, 'out, MiB/s': down, 'both, MiB/s': both, 'added MB': added };
    },
    { what: 'list', probe: listTasks, pauseMs: 50 },
  );
  await service.stop();
  await run(url, 'truncate files cascade');
  return figures;
}

await withRig(async (rig) => {
  const s3 = await startS3(rig);
  const ways = {
    'COPY, binary': () => measureCopy(rig, 'binary'),
    'COPY, text': () => measureCopy(rig, 'text'),
    'In PostgreSQL': () => measureService(rig, {}),
    'In a bucket': () => measureService(rig, { FILES_URL: s3.newBucket().FILES_URL }),
  };
  const runs = {};
  for (let done = 0; done < ROUNDS; done++) {
    for (const [name, measure] of Object.entries(ways).filter(([name]) =>
      name.match(process.env.WORK ?? ''),
    )) {
      // The writes of one run must not slow the next.
      await run(rig.url, 'checkpoint');
      runs[name] = [...(runs[name] ?? []), await measure()];
    }
  }
  const medians = (figures) =>
    Object.fromEntries(
      Object.keys(figures[0]).map((key) => [
        key,
        round(
          percentile(
            figures.map((each) => each[key]),
            0.5,
          ),
        ),
      ]),
    );
  console.table(Object.fromEntries(Object.entries(runs).map(([name, figures]) => [name, medians(figures)])));
});
