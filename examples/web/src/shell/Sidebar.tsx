import { useQuery } from '@tanstack/react-query';
import { useLayoutEffect, useState } from 'react';
import { NavLink, useNavigate } from 'react-router';
import { fetchAgain } from '../api/cache.ts';
import { client, forgetAccount, homeOf } from '../api/service.ts';
import { useCanEdit, useProjects, useWorkspaces } from '../api/workspace.ts';
import { AddForm } from '../ui/AddForm.tsx';
import { dayAfter, tz, useToday } from '../ui/dates.ts';

export function Sidebar({ onNavigate }: { onNavigate(): void }) {
  const { all = [], current } = useWorkspaces();
  const projects = useProjects()?.filter(({ archived }) => !archived);
  const counts = useCounts();
  const canEdit = useCanEdit();
  const navigate = useNavigate();

  async function addProject(name: string) {
    const { id } = await client.createProject({ body: { name } });
    await fetchAgain(['project']);
    navigate(`/projects/${id}`);
    onNavigate();
  }

  async function signOut() {
    // If the service is away, the token is at least forgotten here.
    await client.logout().catch(() => {});
    await forgetAccount();
    location.assign('/');
  }

  const link = (to: string, name: string, count = 0) => (
    <NavLink key={to} to={to} onClick={onNavigate}>
      <bdi>{name}</bdi> {count > 0 && <small>{count.toLocaleString()}</small>}
    </NavLink>
  );

  return (
    <nav aria-label="Lists">
      <select
        aria-label="Workspace"
        value={current && homeOf(current)}
        onChange={({ target }) => location.assign(target.value)}
      >
        {all.map((workspace) => (
          <option key={workspace.id} value={homeOf(workspace)}>
            {workspace.name}
          </option>
        ))}
      </select>
      {link('/inbox', 'Inbox', counts?.byProject.get(null))}
      {link('/today', 'Today', counts?.today)}
      {link('/upcoming', 'Upcoming', counts?.upcoming)}
      {link('/logbook', 'Logbook')}
      <h2>Projects</h2>
      {projects?.map(({ id, name }) => link(`/projects/${id}`, name, counts?.byProject.get(id)))}
      {canEdit && <AddForm label="New project" add={addProject} />}
      <h2>Workspace</h2>
      {link('/people', 'People')}
      {canEdit && link('/import', 'Import')}
      <div className="row">
        <ThemeChoice />
        <button type="button" className="quiet" onClick={signOut}>
          Sign out
        </button>
      </div>
    </nav>
  );
}

function useCounts() {
  const tomorrow = dayAfter(useToday());
  async function queryFn() {
    const due = { completed: false, project_archived: false, tz, limit: 1, include_total: true };
    const [projects, today, upcoming] = await Promise.all([
      client.listTaskGroups({ group_by: 'project', completed: false, top_level: true }),
      client.listTasksByCursor({ ...due, due_before: tomorrow }),
      client.listTasksByCursor({ ...due, due_from: tomorrow }),
    ]);
    const byProject = new Map(projects.data.map(({ key, count }) => [key, count]));
    return { byProject, today: today.total ?? 0, upcoming: upcoming.total ?? 0 };
  }
  return useQuery({ queryKey: ['task', 'counts', tomorrow], queryFn }).data;
}

function ThemeChoice() {
  const [theme, setTheme] = useState(localStorage.getItem('theme') ?? 'auto');
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
    localStorage.setItem('theme', theme);
  }, [theme]);
  return (
    <select aria-label="Theme" value={theme} onChange={({ target }) => setTheme(target.value)}>
      <option value="auto">Auto theme</option>
      <option value="light">Light</option>
      <option value="dark">Dark</option>
    </select>
  );
}
