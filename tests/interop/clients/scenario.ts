// Run by other-languages.test.ts, against the client that it generates. Prints what it read.
import { readFileSync } from 'node:fs';
import * as api from '../generated/typescript/taskwright/index.ts';

const { API: basePath, USERNAME: username = '', FILE = '' } = process.env;
const login = { username, password: 'correct horse battery' };
const { accessToken } = await new api.AccountsApi(new api.Configuration({ basePath })).login({ login });
const configuration = new api.Configuration({ basePath, accessToken: `Bearer ${accessToken}` });
const tasks = new api.TasksApi(configuration);

const pages: api.TaskPage[] = [];
do {
  const cursor = pages.at(-1)?.nextCursor ?? undefined;
  pages.push(await tasks.listTasksByCursor({ limit: 2, sort: ['created_at'], cursor }));
} while (pages.at(-1)?.nextCursor);
const before = {
  email: (await new api.AccountsApi(configuration).getMe()).email,
  pages: pages.length,
  listed: pages.flatMap(({ data }) => data.map(api.TaskToJSON)),
  changes: (await new api.SyncApi(configuration).listChanges()).data.length,
  history: (await new api.HistoryApi(configuration).listHistory()).data.length,
};

await new api.FieldsApi(configuration).createField({
  fieldCreate: { key: 'budget', name: 'Budget', type: 'number' },
});
await tasks.createTask({ taskCreate: { title: 'One tag', tags: ['home'] } });
const tags = ['home', 'salt, pepper'];
const { id } = await tasks.createTask({
  taskCreate: { title: 'Both', tags, description: 'Kept', dueDate: new Date(2026, 2, 5) },
});
const found = await tasks.listTasksByCursor({ tag: tags, filter: 'due < today + 1d' });
const patched = await tasks.updateTask({ id, taskChanges: { priority: 'high' } });
await tasks.updateTask({ id, taskChanges: { dueDate: null } });
await tasks.updateTask({ id, taskChanges: { fields: { budget: 12.5 } } });

const attachments = new api.AttachmentsApi(configuration);
const attachment = await attachments.createAttachment({
  id,
  file: new File([readFileSync(FILE)], 'scan.bin'),
});
const content = await attachments.downloadAttachment({ id, attachmentId: attachment.id });
const after = {
  filtered: found.data.map(({ title }) => title),
  patched: api.TaskToJSON(patched),
  file: [attachment.name, Buffer.from(await content.arrayBuffer()).toString('hex')],
  problem: await tasks
    .listTasksByCursor({ tz: 'Nowhere' })
    .catch((refusal: api.ResponseError) => refusal.response.json()),
};

console.log(JSON.stringify({ ...before, ...after }));
