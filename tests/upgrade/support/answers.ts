import assert from 'node:assert/strict';
import { queryString } from '../../support/api.ts';

/** A zone in which it is about noon, so that "today" cannot end between two answers. */
const NOON = `Etc/GMT${new Intl.NumberFormat('en', { signDisplay: 'always' }).format(new Date().getUTCHours() - 12)}`;

const SORTS = ['created_at', '-updated_at', 'title', '-title', 'due', '-priority', 'completed'];
const SEARCHES = [
  'WALNUT',
  'cafe',
  'strasse',
  'отчёт',
  '会',
  '%',
  '_',
  '\\',
  'e 20',
  'the inv',
  'n’t',
  "n't",
];

/** Reads of every kind of workspace data. */
export function workspaceUrls({ team, project, tag, task, comment }) {
  const lists = [
    ...SORTS.map((sort) => ({ sort })),
    ...SEARCHES.map((search) => ({ search })),
    { completed: false, tag: ['home', 'WORK'], tag_mode: 'all' },
    { tag: 'a,b', not_tag: 'ärger', priority: ['low', 'urgent'] },
    { project_id: project.id, assignee_id: team.viewer.id, expand: 'owner' },
    { parent_id: task.id },
    { owner_id: team.member.id, top_level: true, overdue: true },
    { due_from: '2099-03-01', due_before: '2099-05-01T00:00:00Z' },
  ];
  return [
    ...lists.map((query) => `/v2/tasks?${queryString({ ...query, limit: 20, include_total: true })}`),
    '/tasks',
    '/tasks?skip=7&limit=30&sort_by=title&order=asc&completed=true',
    `/tasks/stats?${queryString({ tz: NOON })}`,
    `/tasks/stats/daily?${queryString({ tz: NOON })}`,
    `/tasks/${task.id}`,
    `/tasks/${task.id}/comments`,
    `/tasks/${task.id}/comments/${comment.id}`,
    '/tags?limit=4',
    `/tags/${tag.id}`,
    '/projects?limit=1',
    '/projects?archived=true',
    `/projects/${project.id}`,
    '/workspaces?limit=1',
    `/workspaces/${team.id}/members?limit=2`,
    '/auth/me',
    '/auth/api-keys?limit=1',
  ];
}

/** The answer at each URL, and at the URL of its second page, which holds this service's cursor or token. */
export async function recordAnswers(client, urls) {
  const answers = new Map();
  for (const url of urls) {
    const body = await client.read(url);
    answers.set(url, body);
    const next = body.next_cursor
      ? `${url}&cursor=${body.next_cursor}`
      : body.has_more && url.replace(/since=[^&]*/, `since=${body.next_since}`);
    if (next) answers.set(next, await client.read(next));
  }
  return answers;
}

/** What a client that knows only the fields of `known` sees in a value. */
export function asKnownFrom(known, value, key = '') {
  if (['next_cursor', 'next_since'].includes(key) && known && value) return known;
  if (Array.isArray(value)) return value.map((item, index) => asKnownFrom(known?.[index], item));
  if (!known || !value || typeof value !== 'object' || key === 'metadata') return value;
  return Object.fromEntries(
    Object.keys(known).map((name) => [name, asKnownFrom(known[name], value[name], name)]),
  );
}

export async function expectAnswers(t, client, answers) {
  assert.ok(answers.size > 0);
  for (const [url, recorded] of answers) {
    t.strictSame(asKnownFrom(recorded, await client.read(url)), recorded, url.slice(0, 80));
  }
}
