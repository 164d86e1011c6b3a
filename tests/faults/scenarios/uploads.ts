// Uploads while the API, PostgreSQL and the file store fail.
import { randomInt, randomUUID } from 'node:crypto';
import { request } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { MIB, noise, pathOf, sha256 } from '../../features/attachments/support.ts';
import { startS3 } from '../../support/bucket.ts';
import { killFamily } from '../../support/processes.ts';
import { walk } from '../../support/team.ts';
import { answerTo, isRefusal, tally } from '../support/http.ts';
import { waitFor } from '../support/rig.ts';
import { embeddedService, query, signUpUsers } from '../support/service.ts';

const UPLOADERS = 4;
const PART_BYTES = 200_000;
const IDLE_SECONDS = 2;

/** Slowly, so that a fault is sure to fall in the middle of some. A client that leaves sends only half. */
function sendFile({ address, user, task }, { name, bytes, leaves }) {
  const outgoing = request(`${address}/tasks/${task.id}/attachments?name=${name}`, {
    method: 'POST',
    agent: false,
    headers: { authorization: `Bearer ${user.token}`, 'idempotency-key': name },
  });
  async function* parts() {
    for (let at = 0; at < bytes.length; at += PART_BYTES) {
      if (leaves && at >= bytes.length / 2) throw new Error('left');
      yield bytes.subarray(at, at + PART_BYTES);
      await sleep(15);
    }
  }
  const answer = answerTo(outgoing);
  pipeline(parts, outgoing).catch(() => {});
  return answer;
}

/** Each uploader repeats a file under one key until it is acknowledged. Every fifth file is abandoned. */
function startUploads(target) {
  const load = { acknowledged: new Map(), answers: [], isRunning: true };
  async function uploadMany() {
    for (let count = 1; load.isRunning; count++) {
      const name = randomUUID();
      const file = { name, bytes: noise(randomInt(MIB, 2 * MIB), name), leaves: count % 5 === 0 };
      let answer = await sendFile(target, file);
      for (; !file.leaves && answer.status !== 201; answer = await sendFile(target, file)) {
        load.answers.push(answer);
        await sleep(100);
      }
      if (!file.leaves) load.acknowledged.set(name, sha256(file.bytes));
    }
  }
  const uploaders = Array.from({ length: UPLOADERS }, uploadMany);
  async function progress() {
    const goal = load.acknowledged.size + UPLOADERS;
    await waitFor('uploads to succeed', () => load.acknowledged.size >= goal);
  }
  function stop() {
    load.isRunning = false;
    return Promise.all(uploaders);
  }
  return Object.assign(load, { progress, stop });
}

export async function uploads(rig, { kills }) {
  const s3 = await startS3(rig);
  const bucket = s3.newBucket();
  const service = await embeddedService(rig, { REQUEST_TIMEOUT_SECONDS: String(IDLE_SECONDS) });
  const [user] = await signUpUsers(service.address, 1);
  const task = await user.create('/tasks', { title: 'Photos' });
  const load = startUploads({ address: service.address, user, task });

  // The first half of the run keeps files in PostgreSQL, and the second in the bucket.
  for (let done = 0; done < kills; done++) {
    await load.progress();
    if (done % 2 === 0) {
      killFamily(service.postmaster().pid);
      await load.progress();
    }
    await service.stop('SIGKILL');
    await service.start(done + 1 >= kills / 2 ? { FILES_URL: bucket.FILES_URL } : {});
  }
  await load.progress();
  const seen = load.answers.length;
  s3.child.kill('SIGSTOP');
  await waitFor('a refusal while the store hangs', () => load.answers.slice(seen).some(isRefusal));
  s3.child.kill('SIGCONT');
  await load.progress();
  await load.stop();

  rig.note('uploads acknowledged', load.acknowledged.size);
  rig.note('attempts that failed', tally(load.answers.map(({ status }) => status)));
  const unexpected = load.answers.filter((answer) => typeof answer.status === 'number' && !isRefusal(answer));
  rig.none(
    'unexpected statuses',
    unexpected.map(({ text }) => text),
  );
  await verifyAttachments(rig, user, task, load.acknowledged);
  await verifyNoOrphans(rig, service.databaseUrl(), bucket);
}

async function verifyAttachments(rig, user, task, acknowledged) {
  const attachments = await walk(user, `/tasks/${task.id}/attachments?limit=100`);
  const countOf = (name) => attachments.filter((each) => each.name === name).length;
  rig.none(
    'uploads that are lost or duplicated',
    [...acknowledged.keys()].filter((name) => countOf(name) !== 1),
  );
  const wrong = [];
  for (const attachment of attachments) {
    const { bytes } = await user.get(`${pathOf(attachment)}/content`);
    if (sha256(bytes) !== acknowledged.get(attachment.name)) wrong.push(attachment.name);
  }
  rig.none('attachments that are partial or were abandoned', wrong);
}

async function verifyNoOrphans(rig, url, bucket) {
  // Leases are ended here, to spare their minute. That takes two rounds for a write that the store did not answer.
  const waiting = async (where) => (await query(url, `select from files where ${where}`)).length;
  rig.note('files that wait to be erased', await waiting('erase_at is not null'));
  for (const isLeft of ['is_being_written', 'erase_at is not null']) {
    await query(url, 'update files set erase_at = now() where erase_at > now()');
    await waitFor('the job', async () => (await waiting(isLeft)) === 0);
  }
  const attached = (await query(url, 'select file_id from attachments')).map(({ file_id }) => file_id);
  const inDatabase = (await query(url, 'select distinct file_id from file_chunks')).map(
    ({ file_id }) => file_id,
  );
  const inBucket = (await bucket.keys()).map((key) => key.split('/').at(-1));
  rig.check(
    'both places hold files',
    inDatabase.length * inBucket.length > 0,
    `${inDatabase.length} and ${inBucket.length}`,
  );
  rig.none(
    'stored files without an attachment',
    [...inDatabase, ...inBucket].filter((id) => !attached.includes(id)),
  );
  const [{ counted, summed }] = await query(
    url,
    'select (select bytes from file_usage) as counted, sum(size) as summed from attachments',
  );
  rig.check("the workspace's count of bytes is right", counted === summed, counted);
}
