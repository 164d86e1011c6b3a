// The sweep and the sidebar's counts, with a fifth of the teams' projects private.
import { inWords, LARGE, SMALL } from '../settings.ts';
import { untilIndexed, vacuum } from '../team/settle.ts';
import { call, medianTimes, printTable } from './measure.ts';
import { chosen } from './rates.ts';
import { measureSweep } from './sweep.ts';

/** By their place among a team's people. */
const READERS = {
  'The admin': 0,
  'A member of every private project': 2,
  'A member of none': 1,
  'A guest of three projects': 11,
};
/** One that never ends, one that ended long ago, and one that is running. */
const GUEST_PROJECTS = [1, 20, 38];

const SIDEBAR = {
  'Badges for projects': '/tasks/groups?group_by=project&completed=false',
  'Badges for tags': '/tasks/groups?group_by=tag&completed=false',
  'Tags with their counts': '/tags?limit=100',
  Statistics: '/tasks/stats',
};

async function hideProjects(server, { people, projects }) {
  const send = (method, path, body) =>
    call(server, { user: people[0], method, path, body: JSON.stringify(body) });
  const grant = (project, user) =>
    send('PUT', `/projects/${project.id}/members/${user.id}`, { role: 'editor' });
  const [insider, guest] = [people[2], people[11]];
  for (const project of projects.filter((_, n) => n % 5 === 2)) {
    await grant(project, insider);
    await send('PATCH', `/projects/${project.id}`, { private: true });
  }
  for (const n of GUEST_PROJECTS) await grant(projects[n], guest);
  await send('PATCH', `/workspaces/${guest.workspace}/members/${guest.id}`, { role: 'viewer', guest: true });
}

export async function measureHidden(scene) {
  const { ours, small, large } = scene;
  for (const team of [small, large]) await hideProjects(ours, team);
  await untilIndexed(ours.url);
  await vacuum(ours.url);

  for (const [reader, person] of chosen(READERS)) {
    console.log(`\n# ${reader}`);
    await measureSweep({ ...scene, person });
    const rows = [];
    for (const [screen, path] of Object.entries(SIDEBAR)) {
      const [smallMs, largeMs] = await medianTimes(
        [small, large].map((team) => () => call(ours, { user: team.people[person], path })),
      );
      rows.push({
        Screen: screen,
        [`Ms at ${inWords(SMALL)}`]: smallMs,
        [`Ms at ${inWords(LARGE)}`]: largeMs,
        Ratio: largeMs / smallMs,
      });
    }
    printTable('The sidebar', rows);
  }
}
