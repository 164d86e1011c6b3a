// Data that the service accepts, and that validators in other languages tend to refuse.
import { PASSWORD } from '../../support/api.ts';

const longest = (length) => '🍋'.repeat(length);

const TASKS = [
  { title: '\u0085', tags: ['\u001f'] },
  { title: '\u001c' },
  { title: '\n two\r\nlines\u2028\n' },
  {
    title: longest(500),
    description: longest(20000),
    tags: [longest(60)],
    metadata: { [longest(100)]: longest(2000) },
  },
  { title: 'First day', due_date: '0001-01-01', reminders: [{ at: '0001-01-01T00:00:00Z' }] },
  { title: 'Last day', due_date: '9999-12-31' },
  { title: 'Early', due_at: '0031-01-02T03:04:05.678Z' },
  { title: 'Last instant', due_at: '9999-12-31T23:59:59.999Z', reminders: [{ before_minutes: 0 }] },
  { title: 'Repeating', due_date: '2026-03-05', recurrence: { rule: 'FREQ=DAILY' } },
];

/** An account with such data wherever it can go. `tasks` are as the service shows them, oldest first. */
export async function awkwardAccount(api, username) {
  const email = `\u0085"${username}"@${longest(200)}`;
  await api.create('/auth/register', { username, email, password: PASSWORD });
  const user = await api.signIn(username);
  const name = longest(200);
  await user.must('PATCH', '/auth/me', { name });
  await user.create('/auth/api-keys', { name, scope: 'read' });
  const team = await user.create('/workspaces', { name });
  await user.create(`/workspaces/${team.id}/invitations`, { email: `a@${name}`, role: 'viewer' });
  const project = await user.create('/projects', { name, description: longest(20000) });
  await user.create('/sections', { name: '\u0085', project_id: project.id });
  const tasks = [];
  for (const task of TASKS) tasks.push(await user.create('/tasks', task));
  await user.create(`/tasks/${tasks[0].id}/comments`, { body: longest(20000) });
  return { ...user, username, email, team, tasks };
}
