import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { queryString, startApi } from '../../support/api.ts';
import { run } from '../../support/database.ts';
import { createTeam } from '../../support/team.ts';

export const MIB = 2 ** 20;

/** A real image of 3 by 2 pixels. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAMAAAACCAAAAAC4HznGAAAADklEQVR4nGNQaHjAAMQACogDAVqeAI0AAAAASUVORK5CYII=',
  'base64',
);

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** Bytes without a period, so that a misplaced part shows. */
export const noise = (size, seed = '') =>
  createHash('shake256', { outputLength: size }).update(seed).digest();

export const pathOf = ({ task_id, id }) => `/tasks/${task_id}/attachments/${id}`;

export const upload = (client, task, bytes, query = {}, headers = {}) =>
  client.post(`/tasks/${task.id}/attachments?${queryString({ name: 'file.bin', ...query })}`, bytes, {
    'content-type': 'application/octet-stream',
    ...headers,
  });

export async function attach(...args) {
  const { status, body, text } = await upload(...args);
  if (status !== 201) throw new Error(`The upload got ${status} ${text}`);
  return body;
}

export async function formOf(...entries) {
  const form = new FormData();
  for (const [field, value] of entries) form.append(field, value);
  const response = new Response(form);
  return [
    Buffer.from(await response.arrayBuffer()),
    { 'content-type': response.headers.get('content-type') },
  ];
}

/** A team with a task. With a bucket, its service keeps files there. */
export async function startWithTask(t, bucket, env = {}) {
  const api = await startApi(t, { env: { FILES_URL: bucket?.FILES_URL, ...env } });
  const team = await createTeam(api);
  const task = await team.member.create('/tasks', { title: 'Plant the hedge' });

  /** How many files have bytes in either place, and how many are listed, once the job has run. */
  async function stored() {
    await api.app.jobs.runOnce();
    const [{ chunked, listed }] = await run(
      api.url,
      'select (select count(distinct file_id) from file_chunks) as chunked, (select count(*) from files) as listed',
    );
    const objects = bucket ? (await bucket.keys()).length : 0;
    return { withBytes: chunked + objects, listed };
  }
  return { api, ...team, task, stored };
}

export const files = (count) => ({ withBytes: count, listed: count });

/** An upload over a real socket, whose body the test writes. */
export async function openUpload(t, { api, id, member, task }, headers = {}) {
  if (!api.app.server.listening) await api.app.listen({ host: '127.0.0.1', port: 0 });
  const sent = request(`${api.app.listeningOrigin}/tasks/${task.id}/attachments?name=slow`, {
    method: 'POST',
    agent: false,
    headers: { authorization: `Bearer ${member.token}`, 'x-workspace-id': id, ...headers },
  });
  t.teardown(() => sent.destroy());
  const answer = once(sent, 'response').then(
    async ([response]) => ({
      status: response.statusCode,
      body: JSON.parse((await response.toArray()).join('')),
    }),
    (error) => ({ status: error.code }),
  );
  sent.on('error', () => {}).flushHeaders();
  return { sent, answer };
}
