import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { launch } from '../speed/contenders.ts';
import manifest from './postgraphile/package.json' with { type: 'json' };

const FIELDS = `id workspace_id owner_id title description completed completed_at priority due_date due_at recurrence
  reminders tags project_id section_id parent_id assignee_id metadata start_date estimate_minutes blocked_by fields
  position next_id created_at updated_at version`;
const ORDERS = { '-created_at': '[CREATED_AT_DESC, ID_DESC]', title: '[TITLE_ASC, ID_ASC]' };

const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const SELECTION = FIELDS.split(/\s+/).map((name) => `${name}: ${camelCase(name)}`);

/** A list of pending tasks as GraphQL. The ids are variables, so that PostGraphile parses each query only once. */
function translate({ user, path }) {
  const given = new URLSearchParams(path.split('?')[1]);
  const query = `query ($condition: TaskCondition) {
    tasks: allTasksList(condition: $condition, orderBy: ${ORDERS[given.get('sort') ?? '-created_at']}, first: 20) {
      ${SELECTION.join(' ')}
    }
  }`;
  const condition = {
    workspaceId: user.workspace,
    completed: false,
    projectId: given.get('project_id') ?? undefined,
  };
  return { method: 'POST', path: '/graphql', body: JSON.stringify({ query, variables: { condition } }) };
}

function unwrap({ data, errors }) {
  assert.equal(errors, undefined);
  return data.tasks.map((task) => ({ ...task, priority: task.priority.toLowerCase() }));
}

export async function startPostGraphile(rig, DATABASE_URL) {
  const program = resolve('.peers/postgraphile/server.js');
  const env = { DATABASE_URL, NODE_ENV: 'production', GRAPHILE_TURBO: '1' };
  const server = await launch(rig, 'PostGraphile', process.execPath, () => [program], env, '/');
  const versions = `PostGraphile ${manifest.dependencies.postgraphile}`;
  return { ...server, versions, headersOf: () => ({}), translate, unwrap };
}
