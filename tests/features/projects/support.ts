import { createTeam } from '../../support/team.ts';

/** A team with a private project "HR" that only its admin is in, and a project "Site" with a guest. */
export async function createAgency(api, guestRole = 'editor') {
  const team = await createTeam(api);
  const { id, admin, inside } = team;
  const guest = inside(await api.signUp());
  await admin.create(`/workspaces/${id}/members`, { username: guest.username, role: 'viewer', guest: true });
  const hr = await admin.create('/projects', { name: 'HR', private: true });
  const site = await admin.create('/projects', { name: 'Site' });
  const grant = (project, user, role) =>
    admin.must('PUT', `/projects/${project.id}/members/${user.id}`, { role });
  const revoke = (project, user) => admin.must('DELETE', `/projects/${project.id}/members/${user.id}`);
  await grant(site, guest, guestRole);
  return { ...team, guest, hr, site, grant, revoke };
}

/** A client with a new key of this user's, for these projects. */
export async function keyFor(api, user, workspace_id, project_ids) {
  const { secret } = await user.create('/auth/api-keys', {
    name: 'Robot',
    scope: 'write',
    workspace_id,
    project_ids,
  });
  return { ...api.as(secret), token: secret };
}
