// Import and export at size, against a plain COPY of the same rows into the same table.
import assert from 'node:assert/strict';
import { createReadStream, createWriteStream } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { v7 as newId } from 'uuid';
import { apiAt } from '../support/api.ts';
import { startService } from '../support/cli.ts';
import { createDatabase } from '../support/database.ts';
import { peakMemory, percentile, seconds, withRig } from './rig.ts';
import { seededRandom, taskText } from './text.ts';

const SIZES = (process.env.ROWS ?? '100000,1000000').split(',').map(Number);

function* csv(count, header, extraCells) {
  const random = seededRandom(7);
  yield `title,description,completed,created_at,updated_at,completed_at${header}\n`;
  for (let n = 0; n < count; n++) {
    const { title, description } = taskText(random);
    const time = new Date(Date.UTC(2024, 0, 1) + n * 60_000).toISOString();
    const completed = random() < 0.4;
    yield `${title},${description ?? ''},${completed},${time},${time},${completed ? time : ''}${extraCells()}\n`;
  }
}

async function freshService(rig) {
  const url = await createDatabase(rig, '');
  const service = await startService(rig, { DATABASE_URL: url, LOG_LEVEL: 'warn', RATE_LIMIT_MAX: '0' });
  return { ...service, url, user: await apiAt(service.address).signUp() };
}

async function timeCopy(rig, count) {
  const { url, user, stop } = await freshService(rig);
  const workspaceId = (await user.read('/workspaces')).data[0].id;
  await stop();
  const path = join(rig.folder, 'copy.csv');
  await pipeline(
    csv(count, ',,,,', () => `,${newId()},${workspaceId},${user.id},1`),
    createWriteStream(path),
  );
  const client = new pg.Client(url);
  await client.connect();
  const columns =
    'title, description, completed, created_at, updated_at, completed_at, id, workspace_id, owner_id, revision';
  const time = await seconds(() =>
    pipeline(
      createReadStream(path),
      client.query(copyFrom(`copy tasks (${columns}) from stdin (format csv, header)`)),
    ),
  );
  await client.end();
  return time;
}

/** node:http, because fetch gives up on a response after five minutes. */
function transfer({ address, user }, method, path, body = []) {
  return new Promise((resolve, reject) => {
    const sent = request(
      address + path,
      { method, headers: { authorization: `Bearer ${user.token}` } },
      (response) => {
        assert.equal(response.statusCode, 200);
        resolve(
          response.reduce((lines, chunk) => lines + chunk.toString('latin1').split('\n').length - 1, 0),
        );
      },
    );
    pipeline(body, sent).catch(reject);
  });
}

await withRig(async (rig) => {
  const results = [];
  for (const rows of SIZES) {
    const copy = rows <= 100_000 ? await timeCopy(rig, rows) : undefined;
    const path = join(rig.folder, 'import.csv');
    await pipeline(
      csv(rows, '', () => ''),
      createWriteStream(path),
    );
    const service = await freshService(rig);
    const bystander = await apiAt(service.address).signUp();

    const waits = [];
    let running = true;
    const probing = (async () => {
      while (running) {
        waits.push(1000 * (await seconds(() => bystander.create('/tasks', { title: 'Meanwhile' }))));
        await setTimeout(100);
      }
    })();
    const imported = await seconds(() => transfer(service, 'POST', '/tasks/import', createReadStream(path)));
    assert.equal((await service.user.read('/tasks/stats')).total, rows);
    const exported = await seconds(async () =>
      assert.equal(await transfer(service, 'GET', '/tasks/export'), rows + 1),
    );
    running = false;
    await probing;

    const round = (value) => value && Number(value.toFixed(1));
    results.push({
      rows,
      'COPY s': round(copy),
      'import s': round(imported),
      'export s': round(exported),
      'peak MB': peakMemory(service.child.pid),
      "another's write, median ms": round(percentile(waits, 0.5)),
      'p99 ms': round(percentile(waits, 0.99)),
    });
    await service.stop();
  }
  console.table(results);
});
