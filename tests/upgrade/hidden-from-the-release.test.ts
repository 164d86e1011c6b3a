// A release that still serves after the upgrade knows nothing of private projects, guests or a key's projects.
import t from 'tap';
import { migrate } from '../../src/platform/db/migrate/index.ts';
import { createDatabase, EMPTY, run, using } from '../support/database.ts';
import { createTeam, walk } from '../support/team.ts';
import { until } from '../support/until.ts';
import { releases, today } from './support/release.ts';

/** Each hides the task "Salary" from a caller, and gives that caller's token. */
const WAYS_TO_HIDE = {
  async 'a private project'({ admin, viewer, project }) {
    await admin.must('PATCH', `/projects/${project.id}`, { private: true });
    return viewer.token;
  },
  async 'a guest'({ id, admin, viewer }) {
    await admin.must('PATCH', `/workspaces/${id}/members/${viewer.id}`, { guest: true });
    return viewer.token;
  },
  async 'a key with project_ids'({ id, admin }) {
    return (
      await admin.create('/auth/api-keys', { name: 'Key', scope: 'write', workspace_id: id, project_ids: [] })
    ).secret;
  },
};

for (const release of releases) {
  t.test(`beside ${release.number}`, async (t) => {
    const DATABASE_URL = await createDatabase(t, EMPTY);
    // A plan that reads all members also refuses other workspaces, which would hide whether each way works by itself.
    for (const plan of ['seqscan', 'hashjoin', 'mergejoin', 'material'])
      await run(
        DATABASE_URL,
        `alter database ${new URL(DATABASE_URL).pathname.slice(1)} set enable_${plan} = off`,
      );
    const old = await release.serve(t, { DATABASE_URL });
    const teams = [];
    for (const _ of Object.keys(WAYS_TO_HIDE)) {
      const team = await createTeam(old);
      const project = await team.admin.create('/projects', { name: 'HR' });
      const task = await team.admin.create('/tasks', { title: 'Salary', project_id: project.id });
      teams.push({ ...team, project, task, since: (await team.member.read('/changes')).next_since });
    }
    await using(DATABASE_URL, migrate);
    await run(DATABASE_URL, 'analyze');
    const service = await today.serve(t, { DATABASE_URL });

    for (const [index, [way, hide]] of Object.entries(WAYS_TO_HIDE).entries()) {
      await t.test(way, async (t) => {
        const team = teams[index];
        const on = (api, token) => api.as(token).with({ 'x-workspace-id': team.id });
        await until(async () => (await team.viewer.get('/tasks')).status === 200);
        t.strictSame(
          (await on(service, team.member.token).read(`/changes?since=${team.since}`)).data,
          [],
          'a token survives the upgrade',
        );

        const token = await hide({ ...team, admin: on(service, team.admin.token) });
        t.strictSame(await on(service, token).titles(), []);
        const caller = on(old, token);
        const answers = [
          ...(await Promise.all(
            ['/tasks', `/tasks/${team.task.id}`, '/changes', '/tasks/export', '/projects'].map((url) =>
              caller.get(url),
            ),
          )),
          await team.admin.delete(`/projects/${team.project.id}`),
        ];
        t.strictSame(
          answers.map(({ status }) => status),
          Array(answers.length).fill(503),
        );
        t.equal((await walk(on(service, team.admin.token), '/projects')).length, 1);
        if (way !== 'a private project')
          t.equal(
            (await on(service, team.member.token).get(`/changes?since=${team.since}`)).status,
            200,
            "and others' changes of sight",
          );
      });
    }
  });
}
