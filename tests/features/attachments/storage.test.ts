import t from 'tap';
import { run } from '../../support/database.ts';
import { freePort } from '../../support/free-port.ts';
import { hasFields } from '../../support/has-fields.ts';
import { startReceiver } from '../../support/receiver.ts';
import { until } from '../../support/until.ts';
import { testStore } from './any-store.ts';
import { attach, files, MIB, noise, openUpload, pathOf, startWithTask, upload } from './support.ts';

testStore(t);

t.test('an upload whose first chunks were lost, as in a crash, is refused', async (t) => {
  const world = await startWithTask(t);
  const { sent, answer } = await openUpload(t, world);
  sent.write(noise(MIB));
  await until(
    async () => (await run(world.api.url, 'delete from file_chunks where start = 0 returning 1')).length,
  );
  sent.end();
  t.equal((await answer).status, 503);
  t.strictSame(await world.stored(), files(0));
});

t.test('a store that is away gives a 503 and no attachment, and the log names no secret', async (t) => {
  const FILES_URL = `http://key:hush-hush@127.0.0.1:${await freePort()}/bucket`;
  const { api, member, task } = await startWithTask(t, undefined, { FILES_URL });
  const warnings = [];
  api.app.log.warn = (fields) => warnings.push(JSON.stringify(fields));
  hasFields(t, await upload(member, task, noise(100)), {
    status: 503,
    body: { detail: 'The file store is away.' },
  });
  t.strictSame((await member.read(`/tasks/${task.id}/attachments`)).data, []);
  t.match(warnings.join(), /ECONNREFUSED/);
  t.notMatch(warnings.join(), /hush/);
  await api.app.jobs.runOnce();
  t.equal(
    (await run(api.url, 'select from files')).length,
    1,
    'it stays listed until the store can be asked',
  );
});

t.test('a store that fails after its headers gives a 503, or breaks a download that has begun', async (t) => {
  const store = await startReceiver(t);
  const env = {
    FILES_URL: `${store.url.replace('//', '//key:secret@')}/bucket`,
    REQUEST_TIMEOUT_SECONDS: '1',
    LOG_LEVEL: 'silent',
  };
  const { member, task } = await startWithTask(t, undefined, env);
  const content = `${pathOf(await attach(member, task, 'Ten bytes.'))}/content`;
  const begin = (response) => response.writeHead(206, { 'content-length': 10 });
  for (const fail of [(response) => response.socket.end(), () => {}]) {
    store.answer = (response) => begin(response).flushHeaders() ?? fail(response);
    t.equal((await member.get(content)).status, 503);
  }
  store.answer = (response) => begin(response).write('Ten');
  await t.rejects(member.get(content));
});
