import { useLayoutEffect, useState } from 'react';
import { NavLink, useNavigate } from 'react-router';
import type { TaskQuery } from 'taskwright-client/store';
import { useMe } from '../account/Address.tsx';
import { homeOf } from '../api/service.ts';
import { signOut, store, useStore } from '../api/store.ts';
import { useRights, useWorkspaces } from '../api/workspace.ts';
import { FILTERS } from '../screens/Lists.tsx';
import { useNotifications } from '../screens/Notifications.tsx';
import { mistakeIn } from '../screens/Views.tsx';
import { useTasksByProject } from '../task/by-project.ts';
import { AddForm } from '../ui/AddForm.tsx';
import { tz, useToday } from '../ui/dates.ts';
import { Action } from '../ui/Form.tsx';

export function Sidebar() {
  const { all, current } = useWorkspaces();
  const projects = useStore((store) => store.projects()).filter(({ archived }) => !archived);
  const views = useStore((store) => store.views());
  const tasksByProject = useTasksByProject();
  const { has, isAdmin, isGuest } = useRights();
  const isMember = has('editor', null);
  const isUnconfirmed = useMe()?.email_confirmed === false;
  const navigate = useNavigate();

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
      {!isGuest && <Entry to="/inbox" name="Inbox" count={tasksByProject.get(null)?.length} />}
      <ListLink to="/today" name="Today" query={{ filter: FILTERS.dueByToday }} />
      <ListLink to="/upcoming" name="Upcoming" query={{ filter: FILTERS.upcoming }} />
      <Entry to="/logbook" name="Logbook" />
      <Entry
        to="/notifications"
        name="Notifications"
        count={useNotifications().data?.pages[0]?.unread_count}
      />
      <h2>Projects</h2>
      {projects.map(({ id, name, private: isPrivate }) => (
        <Entry
          key={id}
          to={`/projects/${id}`}
          name={name}
          note={isPrivate ? 'private' : undefined}
          count={tasksByProject.get(id)?.length}
        />
      ))}
      {isMember && (
        <AddForm
          label="New project"
          add={async (name) => navigate(`/projects/${(await store.createProject({ name })).id}`)}
        />
      )}
      <h2>Views</h2>
      {views.map(({ id, name }) => (
        <ListLink key={id} to={`/views/${id}`} name={name} query={{ view_id: id }} />
      ))}
      <Entry to="/filter" name="New view" />
      <h2>Workspace</h2>
      <Entry to="/people" name="People" />
      {isAdmin && <Entry to="/fields" name="Custom fields" />}
      {isMember && <Entry to="/import" name="Import" />}
      {(isMember || projects.some(({ id }) => has('editor', id))) && <Entry to="/trash" name="Trash" />}
      <Entry to="/address" name="Your address" note={isUnconfirmed ? 'not confirmed' : undefined} />
      <div className="row">
        <ThemeChoice />
        <Action run={signOut}>Sign out</Action>
      </div>
    </nav>
  );
}

const Entry = ({
  to,
  name,
  note,
  count = 0,
}: {
  to: string;
  name: string;
  note?: string;
  count?: number;
}) => (
  <NavLink to={to}>
    <bdi>{name}</bdi> {note && <em>{note}</em>} {count > 0 && <small>{count.toLocaleString()}</small>}
  </NavLink>
);

function ListLink({ query, ...entry }: { to: string; name: string; query: TaskQuery }) {
  useToday();
  return (
    <Entry {...entry} count={useStore((store) => (mistakeIn(query) ? 0 : store.count({ ...query, tz })))} />
  );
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
