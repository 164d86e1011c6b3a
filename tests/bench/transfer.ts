// Import and export at size, against a plain COPY of the same rows into the same table.
import assert from 'node:assert/strict';
import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { v7 as newId } from 'uuid';
import { peakMemory, seconds, withRig } from './rig.ts';
import { seededRandom, taskText } from './text.ts';
import { freshService, round, transfer, withBystander } from './transfer-rig.ts';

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
    const figures = await withBystander(service, async () => {
      const imported = await seconds(() =>
        transfer(service, 'POST', '/tasks/import', createReadStream(path)),
      );
      assert.equal((await service.user.read('/tasks/stats')).total, rows);
      const exported = await seconds(async () =>
        assert.equal(await transfer(service, 'GET', '/tasks/export'), rows + 1),
      );
      return {
        'import s': round(imported),
        'export s': round(exported),
        'peak MB': peakMemory(service.child.pid),
      };
    });
    results.push({ rows, 'COPY s': round(copy), ...figures });
    await service.stop();
  }
  console.table(results);
});
