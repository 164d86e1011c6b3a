// Each answer's example in the contract is one that the service really gives, in one story. A failure shows what to write.
import t from 'tap';
import { grantAdmin } from '../../../src/features/accounts/users.ts';
import { resolve } from '../../../src/platform/contract/document.ts';
import { subscribe } from '../../features/notifications/support.ts';
import { PASSWORD, runJobs, startApi } from '../../support/api.ts';
import { contract, operations } from '../../support/contract.ts';
import { startProvider } from '../../support/oidc.ts';
import { ALLOW_LOOPBACK, startWebhook } from '../../support/receiver.ts';
import { until } from '../../support/until.ts';

const provider = await startProvider(t);
const api = await startApi(t, { env: { ...provider.env, ...ALLOW_LOOPBACK } });

/** The answers, by the names of their schemas. */
async function story() {
  const answers = {};
  const keep = async (name, answer) => {
    answers[name] = await answer;
    return answers[name];
  };
  const account = await api.create('/auth/register', {
    username: 'gardener',
    email: 'gardener@example.com',
    password: PASSWORD,
  });
  const browser = { 'user-agent': 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0' };
  const { access_token } = await keep(
    'Token',
    api.must('POST', '/auth/login', { username: 'gardener', password: PASSWORD }, browser),
  );
  const user = api.as(access_token);
  await grantAdmin(api.db, account.id);
  await keep('User', user.must('PATCH', '/auth/me', { name: 'Head Gardener', tz: 'Europe/Lisbon' }));
  await keep('UserPage', user.read('/admin/users'));
  await keep('SessionPage', user.read('/auth/sessions'));
  await user.create('/auth/oidc/link', {
    id_token: await provider.forge({ sub: '248289761001' }),
    password: PASSWORD,
  });
  await keep('IdentityPage', user.read('/auth/identities'));
  const key = await keep(
    'ApiKeyCreated',
    user.create('/auth/api-keys', { name: 'Watering robot', scope: 'read' }),
  );
  await keep('ApiKey', user.read(`/auth/api-keys/${key.id}`));
  await keep('ApiKeyPage', user.read('/auth/api-keys'));

  const workspace = await keep('Workspace', user.create('/workspaces', { name: 'Allotment' }));
  await keep(
    'WorkspacePage',
    user
      .read('/workspaces')
      .then((page) => ({ ...page, data: page.data.filter(({ personal }) => !personal) })),
  );
  const people = `/workspaces/${workspace.id}`;
  await keep('Member', user.read(`${people}/members/${account.id}`));
  await keep('MemberPage', user.read(`${people}/members`));
  const invitation = await keep(
    'InvitationCreated',
    user.create(`${people}/invitations`, { email: 'neighbour@example.com', role: 'member' }),
  );
  await keep('Invitation', user.read(`${people}/invitations/${invitation.id}`));
  await keep('InvitationPage', user.read(`${people}/invitations`));

  const team = user.with({ 'x-workspace-id': workspace.id });
  /** Creates the only object of a collection, and lists that. */
  async function only(name, path, body, listQuery = '') {
    const object = await keep(name, team.create(path, body));
    await keep(`${name}Page`, team.read(path + listQuery));
    return object;
  }
  const project = await only('Project', '/projects', { name: 'Garden', color: '#2e7d32' });
  const { next_since } = await team.read('/changes');
  const section = await only('Section', '/sections', { name: 'Beds', project_id: project.id });
  await keep('ChangePage', team.read(`/changes?since=${next_since}`));
  await keep(
    'ProjectMember',
    team.must('PUT', `/projects/${project.id}/members/${account.id}`, { role: 'manager' }),
  );
  await keep('ProjectMemberPage', team.read(`/projects/${project.id}/members`));
  await only('Field', '/fields', {
    key: 'stage',
    name: 'Stage',
    type: 'select',
    options: [{ key: 'review', name: 'In review' }],
  });
  const view = await only('View', '/views', {
    name: 'Pressing',
    filter: 'not completed and priority >= "high"',
    sort: ['due'],
  });
  await keep('ViewCalendar', team.create(`/views/${view.id}/calendar`));

  const tag = await team.create('/tags', { name: 'outside', color: '#2e7d32' });
  const fields = {
    title: 'Repot the lemon tree',
    description: 'Use the wide clay pot.',
    priority: 'high',
    due_date: '2026-03-05',
    tags: ['outside'],
    section_id: section.id,
    assignee_id: account.id,
    metadata: { bed: 'south' },
    start_date: '2026-03-02',
    estimate_minutes: 90,
    fields: { stage: 'review' },
  };
  const {
    data: [task],
  } = await keep('BulkCreated', team.create('/tasks/bulk-create', { tasks: [fields] }));
  const [path, day] = [`/tasks/${task.id}`, task.created_at.slice(0, 10)];
  await keep('Task', team.read(path));
  await keep('TaskList', team.read('/tasks'));
  await keep('TaskPage', team.read('/v2/tasks?include_total=true'));
  await keep('TaskGroups', team.read('/tasks/groups?group_by=priority&sum=estimate_minutes'));
  await keep('TaskStats', team.read('/tasks/stats'));
  await keep('DailyTaskStats', team.read(`/tasks/stats/daily?from=${day}&to=${day}`));
  await keep('Tag', team.read(`/tags/${tag.id}`));
  await keep('TagPage', team.read('/tags'));
  await keep(
    'ParsedText',
    team.read('/tasks/parse?text=Call the printer tomorrow 3pm p1&now=2026-03-05T14:30:00Z'),
  );
  await keep(
    'Occurrences',
    team.read('/recurrence/preview?rule=FREQ=WEEKLY;BYDAY=MO,TH&start=2026-03-05&limit=3'),
  );
  await keep(
    'ImportReport',
    team.create('/tasks/import?dry_run=true', 'Task,Project,Priority,Room\nBuy seeds,Garden,soon,Shed'),
  );
  await only('Comment', `${path}/comments`, { body: 'The pot is in the shed.' });
  const file = await keep(
    'Attachment',
    team.must('POST', `${path}/attachments?name=plan.txt`, 'South bed', { 'content-type': 'text/plain' }),
  );
  await keep('AttachmentPage', team.read(`${path}/attachments`));
  await keep('AttachmentLink', team.read(`${path}/attachments/${file.id}/link`));
  await keep('Watcher', team.must('PUT', `${path}/watchers/${account.id}`));
  await keep('WatcherPage', team.read(`${path}/watchers`));

  const {
    receiver,
    messages,
    titles,
    path: hook,
    ...webhook
  } = await startWebhook(t, team, { actions: ['task.completed'] });
  answers.WebhookCreated = webhook;
  await keep('Webhook', team.read(hook));
  await keep('WebhookPage', team.read('/webhooks'));
  await keep('WebhookPing', team.create(`${hook}/test`));
  await until(async () => {
    await runJobs(api);
    return (await keep('WebhookDeliveryPage', team.read(`${hook}/deliveries`))).data.length > 0;
  });

  await team.must('DELETE', path);
  await keep('TrashPage', team.read('/trash'));
  await team.create(`/trash/${task.id}/restore`);
  await keep(
    'BulkUpdated',
    team.create('/tasks/bulk-update', { ids: [task.id], changes: { priority: 'urgent' } }),
  );
  await keep('HistoryEntryPage', team.read('/history?limit=1'));

  const neighbour = await api.signUp('neighbour');
  await keep('InvitationPreview', api.create('/auth/preview-invitation', { token: invitation.token }));
  await neighbour.create('/auth/accept-invitation', { token: invitation.token });
  await team.must('PATCH', path, { assignee_id: neighbour.id });
  await runJobs(api);
  await keep('NotificationPage', neighbour.read('/notifications'));
  await keep('NotificationSettings', user.read('/notifications/settings'));
  await keep('PushKey', user.read('/push-subscriptions/key'));
  const { id, endpoint, session_id, created_at } = await subscribe(t, user);
  answers.PushSubscription = { id, endpoint, session_id, created_at };
  await keep('PushSubscriptionPage', user.read('/push-subscriptions'));
  await keep('BulkDeleted', team.create('/tasks/bulk-delete', { ids: [task.id] }));

  const {
    data: [entry],
  } = await keep('AuditEntryPage', user.read('/admin/audit?operation_id=bulkUpdateTasks'));
  await keep('AuditBodies', user.read(`/admin/audit/${entry.id}/bodies`));
  await keep('UsagePage', user.read('/admin/usage?operation_id=listTasks'));
  await keep('McpResponse', user.create('/mcp', { jsonrpc: '2.0', id: 1, method: 'ping' }));
  await keep('Service', api.read('/'));
  await keep('Health', api.read('/health'));
  return answers;
}

/** The values that differ from run to run, by their keys. */
const VARYING =
  /^(access_token|secret|token|position|next_cursor|next_since|request_id|duration_ms|date|issuer|url|endpoint)$|(?<=\w)_at$/;

function steady(value) {
  const text = JSON.stringify(value, (key, each) =>
    VARYING.test(key) && (each !== null || key === 'next_cursor') ? '…' : each,
  );
  return JSON.parse(
    text.replace(
      /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|(?<=\/tw[fc]_)[\w-]+|B[\w-]{86}|(?<="version":")[^"]+/g,
      '…',
    ),
  );
}

/** As a docs page or a mock server makes it: a schema's own, or else one from its parts. */
function exampleOf(reference) {
  const { example, properties, items } = resolve(reference, contract.components.schemas);
  if (example !== undefined) return example;
  if (items) return [exampleOf(items)];
  return (
    properties &&
    Object.fromEntries(Object.entries(properties).map(([name, part]) => [name, exampleOf(part)]))
  );
}

const answers = await story();

const results = operations.flatMap(({ operation }) =>
  Object.entries(operation.responses).flatMap(
    ([status, { content }]) => (status < '300' && content?.['application/json']?.schema.$ref) || [],
  ),
);
for (const $ref of new Set(results)) {
  const name = $ref.split('/').at(-1);
  t.strictSame(steady(exampleOf({ $ref })), steady(answers[name] ?? null), name);
}
