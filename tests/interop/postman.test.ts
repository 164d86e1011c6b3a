// Imports the contract by the commands in docs/start/generated-clients.md, and sends the collection's requests unedited.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { startApi, UNKNOWN_ID } from '../support/api.ts';
import { operations } from '../support/contract.ts';
import { follow } from './support/guide.ts';
import { runTool } from './support/tools.ts';

// In this process, where the example's webhook host resolves to loopback without a name server.
const api = await startApi(t);
const address = await api.app.listen({ host: '127.0.0.1', port: 0 });
const user = await api.signUp();
await api.db.updateTable('users').set({ is_admin: true }).execute();
const folder = await follow('Postman', 'postman', { API: address, TOKEN: user.token });

/** Why a request cannot succeed here, unless it is that the example's id is not found. */
const REFUSED = {
  signInWithOidc: 'oidc_not_configured',
  linkIdentity: 'oidc_not_configured',
  requestPasswordReset: 'mail_not_configured',
  requestEmailChange: 'mail_not_configured',
  confirmPasswordReset: 'invalid_token',
  confirmEmail: 'invalid_token',
  acceptInvitation: 'invalid_token',
  previewInvitation: 'invalid_token',
  getCalendar: 'not_found',
  downloadLinkedFile: 'not_found',
  getUnsubscribePage: 'not_found',
  unsubscribe: 'not_found',
  markNotificationsRead: 'success',
  // Earlier requests have changed the password, and taken the name.
  deleteAccount: 'wrong_password',
  createUser: 'username_taken',
  // These need a host that is not loopback, a project, or tasks.
  createWebhook: 'body.url',
  updateWebhook: 'body.url',
  createPushSubscription: 'body.endpoint',
  createSection: 'body.project_id',
  bulkUpdateTasks: 'body.ids.0 body.ids.1',
  bulkDeleteTasks: 'body.ids.0 body.ids.1',
};

/** For an invalid request it is the fields at fault, so that a placeholder in another one is noticed. */
const reasonOf = ({ code, errors }) =>
  code === 'invalid_request' ? errors.map(({ loc }) => loc.join('.')).join(' ') : code;

t.test("the page's run creates a task", async (t) => {
  t.strictSame(await user.titles(), ['Repot the lemon tree']);
});

t.test('every request succeeds, unless it needs something that is not there', async (t) => {
  const idOf = ({ name }) =>
    operations.find(({ operation }) => operation.summary === name).operation.operationId;
  const collection = JSON.parse(readFileSync(join(folder, 'collection.json'), 'utf8'));
  // A stream would not end, and after signing out nothing works.
  const item = collection.item
    .flatMap((group) => group.item)
    .filter((each) => !idOf(each).startsWith('stream'))
    .sort((a, b) => (idOf(a) === 'logout') - (idOf(b) === 'logout'));
  writeFileSync(join(folder, 'all.json'), JSON.stringify({ ...collection, item }));
  const { token } = await api.signIn(user.username);
  const variables = ['--env-var', `baseUrl=${address}`, '--env-var', `bearerToken=${token}`];
  const report = ['--reporters', 'json', '--reporter-json-export', 'report.json'];
  await runTool('newman', ['run', 'all.json', ...variables, ...report], folder);

  const { executions } = JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8')).run;
  t.equal(executions.length, operations.length - 2);
  for (const { item, request, response } of executions) {
    const text = Buffer.from(response.stream).toString();
    const namesId = JSON.stringify([request.url, request.body]).includes(UNKNOWN_ID);
    const expected = REFUSED[idOf(item)] ?? (namesId ? 'not_found' : 'success');
    t.equal(response.code < 300 ? 'success' : reasonOf(JSON.parse(text)), expected, idOf(item), {
      text: text.slice(0, 300),
    });
  }
});
