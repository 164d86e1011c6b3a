// Every secured operation of the contract, as every kind of caller. A new operation joins by itself.
// project-access.test.ts does the same for project roles, guests and keys with project_ids.
import { randomUUID } from 'node:crypto';
import t from 'tap';
import { NIL } from 'uuid';
import { attach } from '../../features/attachments/support.ts';
import { subscribe } from '../../features/notifications/support.ts';
import { PASSWORD } from '../../support/api.ts';
import { attempt, permissionOf, secured } from '../../support/attempts.ts';
import { startApiWithMail } from '../../support/mail.ts';
import { startProvider } from '../../support/oidc.ts';
import { ALLOW_LOOPBACK } from '../../support/receiver.ts';
import { createTeam, snapshot } from '../../support/team.ts';

const provider = await startProvider(t);
const api = await startApiWithMail(t, { env: { ...provider.env, ...ALLOW_LOOPBACK } });

const OK = 'ok';
// Written from the API's rules, apart from the table that the service enforces. The keys are the admin's.
const CALLERS = [
  'nobody',
  'outsider',
  'viewer',
  'member',
  'admin',
  'readKey',
  'writeKey',
  'otherKey',
  'metricsKey',
  'operator',
];
const EXPECTED = {
  'account:read': [401, OK, OK, OK, OK, OK, OK, OK, 403, OK],
  'account:manage': [401, OK, OK, OK, OK, 403, 403, 403, 403, OK],
  'notifications:write': [401, OK, OK, OK, OK, 403, OK, OK, 403, OK],
  'tools:call': [401, OK, OK, OK, OK, OK, OK, OK, 403, OK],
  'tasks:watch': [401, 404, 403, OK, OK, 403, OK, 404, 403, 404],
  'tasks:read': [401, 404, OK, OK, OK, OK, OK, 404, 403, 404],
  'tasks:write': [401, 404, 403, OK, OK, 403, OK, 404, 403, 404],
  'comments:write': [401, 404, 403, OK, OK, 403, OK, 404, 403, 404],
  'views:write': [401, 404, OK, OK, OK, 403, OK, 404, 403, 404],
  'calendars:manage': [401, 404, OK, OK, OK, 403, 403, 403, 403, 404],
  // The member here is not the project's manager.
  'project:share': [401, 404, 403, 403, OK, 403, 403, 403, 403, 404],
  'tasks:administer': [401, 404, 403, 403, OK, 403, OK, 404, 403, 404],
  'webhooks:manage': [401, 404, 403, 403, OK, 403, 403, 403, 403, 404],
  'workspace:read': [401, 404, OK, OK, OK, OK, OK, 404, 403, 404],
  'workspace:leave': [401, 404, 403, 403, OK, 403, 403, 403, 403, 404],
  'workspace:manage': [401, 404, 403, 403, OK, 403, 403, 403, 403, 404],
  'service:administer': [401, 403, 403, 403, 403, 403, 403, 403, 403, OK],
  'metrics:read': [401, 403, 403, 403, 403, 403, 403, 403, OK, OK],
};

const people = await createTeam(api);
const [outsider, operator, guest] = await Promise.all([api.signUp(), api.signUp(), api.signUp()]);
await api.db.updateTable('users').set({ is_admin: true }).where('id', '=', operator.id).execute();
const keyOf = async (user, fields) =>
  api.as((await user.create('/auth/api-keys', { name: 'Key', ...fields })).secret);
const callers = {
  ...people,
  nobody: api,
  outsider,
  operator,
  readKey: await keyOf(people.admin, { scope: 'read' }),
  writeKey: await keyOf(people.admin, { scope: 'write' }),
  otherKey: await keyOf(people.admin, { scope: 'write', workspace_id: people.id }),
  metricsKey: await keyOf(operator, { scope: 'metrics' }),
};

/** A new workspace of the same people, with one of everything in it, made by `maker`. */
async function scene(makerName) {
  const { id } = await people.admin.create('/workspaces', { name: 'Scene' });
  for (const [role, { username }] of [
    ['member', people.member],
    ['viewer', people.viewer],
    ['viewer', guest],
  ]) {
    await people.admin.create(`/workspaces/${id}/members`, { username, role });
  }
  const maker = people[makerName].with({ 'x-workspace-id': id });
  const task = await maker.create('/tasks', { title: 'Task' });
  const comment = await maker.create(`/tasks/${task.id}/comments`, { body: 'Comment' });
  const attachment = await attach(maker, task, 'File');
  const tag = await maker.create('/tags', { name: 'Tag' });
  const project = await maker.create('/projects', { name: 'Project' });
  await maker.must('PUT', `/projects/${project.id}/members/${guest.id}`, { role: 'viewer' });
  const deleted = await maker.create('/tasks', { title: 'Deleted' });
  await maker.must('DELETE', `/tasks/${deleted.id}`);
  // So many invitations would be past the cap on mail.
  await api.db.deleteFrom('mail_counts').execute();
  const invitation = await people.admin.create(`/workspaces/${id}/invitations`, {
    email: 'a@example.com',
    role: 'admin',
  });
  const admin = people.admin.with({ 'x-workspace-id': id });
  const webhook = await admin.create('/webhooks', { url: 'https://hooks.example.com' });
  await maker.create('/tasks', { title: 'Waiting for the webhook' });
  return {
    workspaces: id,
    trash: deleted.id,
    tasks: task.id,
    comments: comment.id,
    attachments: attachment.id,
    tags: tag.id,
    fields: (await admin.create('/fields', { key: 'stage', name: 'Stage', type: 'select' })).id,
    views: (await maker.create('/views', { name: 'View', shared: true })).id,
    projects: project.id,
    sections: (await maker.create('/sections', { name: 'Section', project_id: project.id })).id,
    invitations: invitation.id,
    webhooks: webhook.id,
    message: (await admin.read('/history?limit=1')).data[0].id,
    token: invitation.token,
    members: guest.id,
    // Somebody else, which a viewer may not do.
    watchers: guest.id,
    users: guest.id,
  };
}

async function attemptAs(located, caller, ids) {
  const fresh = `new-${randomUUID().slice(0, 8)}`;
  const fields = {
    username: located.path.startsWith('/admin') ? fresh : outsider.username,
    email: `${fresh}@example.com`,
    password: PASSWORD,
    token: ids.token,
    message_id: ids.message,
    id_token: await provider.forge(),
    is_active: true,
  };
  return attempt(located, caller, ids, { fields });
}

/** The id of a new notification for a caller, in the workspace to which a key may be bound. */
async function notify(name) {
  const writer = name.endsWith('Key') ? people.admin : api.as(callers[name].token);
  const { workspace_id, id: task_id, owner_id } = await writer.create('/tasks', { title: 'Task' });
  const [id, now] = [randomUUID(), new Date().toISOString()];
  const about = { workspace_id, task_id, type: 'reminder', count: 1, project_ids: [NIL] };
  await api.db
    .insertInto('notifications')
    .values({ ...about, id, user_id: owner_id, position: 1, created_at: now, expires_at: now })
    .execute();
  return id;
}

const shared = await scene('admin');
shared.audit = (await operator.read('/admin/audit?action=member.add')).data[0].id;

for (const located of secured) {
  const { operationId, responses } = located.operation;
  const permission = permissionOf(located);
  const success = Number(Object.keys(responses)[0]);

  t.test(operationId, async (t) => {
    const before = await snapshot(api.db);
    for (const [index, name] of CALLERS.entries()) {
      const expected = EXPECTED[permission][index];
      if (expected !== OK)
        t.equal((await attemptAs(located, callers[name], shared)).status, expected, `as ${name}`);
    }
    t.strictSame(await snapshot(api.db), before, 'the refusals changed nothing');

    if (permission === 'account:manage') {
      // These can end a sign-in or an account, and no role bears on them, so a new user stands for all.
      const user = await api.signUp();
      const key = await user.create('/auth/api-keys', { name: 'Key', scope: 'read' });
      const [session] = (await user.read('/auth/sessions')).data;
      await user.create('/auth/oidc/link', { id_token: await provider.forge(), password: PASSWORD });
      const [identity] = (await user.read('/auth/identities')).data;
      const ids = {
        ...(await scene('admin')),
        'api-keys': key.id,
        sessions: session.id,
        identities: identity.id,
        'push-subscriptions': (await subscribe(t, user)).id,
      };
      t.equal((await attemptAs(located, user, ids)).status, success, 'as a signed-in user');
      return;
    }
    for (const name of CALLERS.filter((_, index) => EXPECTED[permission][index] === OK)) {
      const ids = located.method === 'get' ? shared : await scene(name === 'member' ? name : 'admin');
      if (operationId === 'snoozeNotification') ids.notifications = await notify(name);
      if (name === 'viewer' && permission === 'views:write')
        ids.views = (
          await people.viewer.must('POST', '/views', { name: 'Own' }, { 'x-workspace-id': ids.workspaces })
        ).id;
      t.equal((await attemptAs(located, callers[name], ids)).status, success, `as ${name}`);
    }
  });
}
