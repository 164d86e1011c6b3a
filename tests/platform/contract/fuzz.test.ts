// What schemathesis (tests/interop) cannot judge: the rules that the contract states only in words, and whether each
// refusal of a valid request is one that it describes. The client checks each response against the contract.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import t from 'tap';
import { parametersOf } from '../../../src/platform/contract/document.ts';
import { attach, pathOf } from '../../features/attachments/support.ts';
import { queryString, startApi, UNKNOWN_ID } from '../../support/api.ts';
import { validValue, violations } from '../../support/arbitrary-values.ts';
import { contract, operations } from '../../support/contract.ts';
import { requiredQueryOf } from '../../support/examples.ts';
import { ALLOW_LOOPBACK } from '../../support/receiver.ts';

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.REQUESTS ?? 20);
const api = await startApi(t, { env: ALLOW_LOOPBACK });

/** The refusals of a schema-valid request that the contract describes in words. */
const DESCRIBED =
  /^(not_found|exclusive|cursor|token|range|past|cycle|too_deep|unique_items|reused|requires|future|other_project|rule|form|address|guest|no_access|filter|field_value|field_type)$/;

/** A bulk request refuses the keys that are only for one task. With them, few bodies would get past that check. */
function withoutSingleKeys(body) {
  for (const part of body?.tasks ?? [body?.changes ?? {}])
    for (const key of ['after_id', 'before_id', 'expected', 'add_tags', 'remove_tags']) delete part[key];
  return body;
}

const withoutUndefined = (query) =>
  Object.fromEntries(Object.entries(query).filter(([, value]) => value !== undefined));

async function world() {
  // A long run guesses enough passwords to lock its address out.
  await api.db.deleteFrom('password_attempts').execute();
  const user = await api.signUp();
  await api.db.updateTable('users').set({ is_admin: true }).where('id', '=', user.id).execute();
  const workspace = await user.create('/workspaces', { name: 'a' });
  const client = user.with({ 'x-workspace-id': workspace.id });
  const task = await client.create('/tasks', { title: 'a', tags: ['a'] });
  const project = await client.create('/projects', { name: 'a' });
  const deleted = await client.create('/tasks', { title: 'b' });
  await client.must('DELETE', `/tasks/${deleted.id}`);
  const view = await client.create('/views', { name: 'a' });
  const attachment = await attach(client, task, 'a');
  const ids = {
    attachments: attachment.id,
    files: (await client.read(`${pathOf(attachment)}/link`)).path.split('/').at(-1),
    trash: deleted.id,
    workspaces: workspace.id,
    members: user.id,
    watchers: user.id,
    notifications: UNKNOWN_ID,
    'push-subscriptions': UNKNOWN_ID,
    unsubscribe: 'twu_unknown',
    webhooks: (await client.create('/webhooks', { url: 'https://hooks.example.com' })).id,
    identities: UNKNOWN_ID,
    invitations: (
      await user.create(`/workspaces/${workspace.id}/invitations`, { email: 'a@example.com', role: 'viewer' })
    ).id,
    sessions: (await user.read('/auth/sessions')).data[0].id,
    audit: (await user.read('/admin/audit?action=workspace.create')).data[0].id,
    users: (await api.db.selectFrom('users').select('id').orderBy('id').executeTakeFirst()).id,
    tasks: task.id,
    comments: (await client.create(`/tasks/${task.id}/comments`, { body: 'a' })).id,
    tags: (await client.read('/tags')).data[0].id,
    projects: project.id,
    sections: (await client.create('/sections', { name: 'a', project_id: project.id })).id,
    views: view.id,
    fields: (await client.create('/fields', { key: 'a', name: 'a', type: 'select' })).id,
    calendars: (await client.create(`/views/${view.id}/calendar`)).path.split('/').at(-1),
    'api-keys': (await client.create('/auth/api-keys', { name: 'a', scope: 'read' })).id,
  };
  return { client, ids };
}

// An operation that only forwards leaves all checks to the others.
for (const { path, method, operation } of operations.filter(({ operation }) => !operation['x-forwards'])) {
  t.test(operation.operationId, async (t) => {
    const { client, ids } = await world();
    const valid = (schema) =>
      validValue(schema, [ids.tasks, ids.projects, ids.sections, ids.members, ids.views]);
    const sample = (schema) =>
      fc.sample(
        valid(schema).filter((each) => each !== ''),
        { seed, numRuns: 1 },
      )[0];
    const parameters = parametersOf(contract, operation);
    const inPlace = (place) => parameters.filter((parameter) => parameter.in === place);
    const [mediaType, media] = Object.entries(operation.requestBody?.content ?? {}).at(-1) ?? [];
    const isForm = mediaType === 'application/x-www-form-urlencoded';

    function send({ params = {}, query = {}, body }) {
      const fill = (_, collection, name) =>
        `${collection}/${encodeURIComponent(params[name] ?? ids[collection])}`;
      const url = `${path.replace(/([\w-]+)\/\{(\w+)\}/g, fill)}?${queryString({ ...requiredQueryOf(operation), ...withoutUndefined(query) })}`;
      const text = isForm
        ? queryString(body)
        : mediaType?.endsWith('json')
          ? JSON.stringify(body)
          : media && `title\n${body}`;
      const verb = operation.responses[200]?.content?.['text/event-stream'] ? 'HEAD' : method.toUpperCase();
      return client.send(verb, url, text, text ? { 'content-type': mediaType } : {});
    }

    const body = media && sample(media.schema);
    const broken = (schema) => violations(schema, sample(schema), sample);
    const each = (place, part) =>
      inPlace(place).flatMap(({ name, schema }) =>
        broken(schema).map((value) => ({ body, [part]: { [name.toLowerCase()]: value } })),
      );
    const invalid = [
      ...each('path', 'params'),
      ...each('query', 'query'),
      ...(media && mediaType !== '*/*' ? broken(media.schema).map((each) => ({ body: each })) : []),
    ];
    const accepted = [];
    for (const request of invalid)
      if ((await send(request)).status !== 422) accepted.push(JSON.stringify(request).slice(0, 300));
    t.strictSame(accepted, [], `${invalid.length} invalid requests are refused`);

    const sometimes = (schema) =>
      fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: valid(schema) });
    const request = fc.record({
      query: fc.record(
        Object.fromEntries(
          inPlace('query').map(({ name, schema, required }) => [
            name,
            (required ? valid : sometimes)(schema),
          ]),
        ),
      ),
      body: media ? valid(media.schema).map(withoutSingleKeys) : fc.constant(undefined),
    });
    const property = fc.asyncProperty(request, async (request) => {
      const { status, body: problem, text } = await send(request);
      assert.ok(status < 500 && status !== 400 && status !== 415, text);
      if (problem?.code === 'invalid_request')
        assert.ok(
          problem.errors.every(
            ({ type, msg }) => DESCRIBED.test(type) || /unless \w*id_token|`field` stands for/.test(msg),
          ),
          text,
        );
    });
    const hasInput = media || inPlace('query').length > 0;
    await t.resolves(
      fc.assert(property, { seed, numRuns: hasInput ? numRuns : 1, endOnFailure: true }),
      `valid requests, seed ${seed}`,
    );
  });
}
