import { useEffect, useRef, useState } from 'react';
import { Navigate, Route, Routes, useLocation, useNavigate, useNavigationType } from 'react-router';
import { Address } from '../account/Address.tsx';
import { signOut, useStore } from '../api/store.ts';
import { RightsContext, useOwnRights } from '../api/workspace.ts';
import { CustomFields } from '../screens/CustomFields.tsx';
import { Import } from '../screens/Import.tsx';
import { Inbox, Logbook, Search, Today, Upcoming } from '../screens/Lists.tsx';
import { Notifications, useLiveNotifications } from '../screens/Notifications.tsx';
import { People } from '../screens/People.tsx';
import { Project } from '../screens/Project.tsx';
import { Trash } from '../screens/Trash.tsx';
import { Filter, View } from '../screens/Views.tsx';
import { Details } from '../task/Details.tsx';
import { useOpenTask } from '../task/open-task.ts';
import { Action } from '../ui/Form.tsx';
import { Card } from '../ui/Page.tsx';
import { Notices, Toasts } from './Notices.tsx';
import { Sidebar } from './Sidebar.tsx';

export function Workspace() {
  const hasLostAccess = useStore((store) => store.status.access === 'lost');
  const loaded = useStore((store) => store.status.loaded);
  const rights = useOwnRights();
  const { openId } = useOpenTask();
  const { key } = useLocation();
  // On a narrow screen the menu hides the page, so going anywhere closes it.
  const [menuOpenAt, setMenuOpenAt] = useState<string>();
  const menuOpen = menuOpenAt === key;
  useLiveNotifications();

  if (hasLostAccess) {
    return (
      <Card title="You are not in this workspace">
        <a href="/">Go to your own</a>
        <Action run={signOut}>Sign out</Action>
        <Notices />
      </Card>
    );
  }

  return (
    <RightsContext value={rights}>
      <div className="app" data-menu-open={menuOpen} data-loaded={loaded}>
        <header className="row">
          <button
            type="button"
            className="menu"
            aria-expanded={menuOpen}
            onClick={() => setMenuOpenAt(menuOpen ? undefined : key)}
          >
            Menu
          </button>
          <SearchBox />
        </header>
        <Sidebar />
        <Notices />
        <main>
          <Routes>
            <Route path="inbox" element={<Inbox />} />
            <Route path="today" element={<Today />} />
            <Route path="upcoming" element={<Upcoming />} />
            <Route path="logbook" element={<Logbook />} />
            <Route path="search" element={<Search />} />
            <Route path="notifications" element={<Notifications />} />
            <Route path="projects/:id/:tab?" element={<Project />} />
            <Route path="views/:id" element={<View />} />
            <Route path="filter" element={<Filter />} />
            <Route path="people" element={<People />} />
            <Route path="fields" element={<CustomFields />} />
            <Route path="import" element={<Import />} />
            <Route path="trash" element={<Trash />} />
            <Route path="address" element={<Address />} />
            <Route path="*" element={<Navigate to="/today" replace />} />
          </Routes>
        </main>
        {openId && <Details key={openId} id={openId} />}
        <Toasts />
      </div>
    </RightsContext>
  );
}

/** A search is one step in the browser's history, so Back ends it. */
function SearchBox() {
  const { pathname, search } = useLocation();
  const [navigate, how] = [useNavigate(), useNavigationType()];
  const input = useRef<HTMLInputElement>(null);

  // The address lags behind the typing, so the box follows it only after a move that was made elsewhere.
  useEffect(() => {
    const q = pathname === '/search' ? new URLSearchParams(search).get('q') : null;
    if (input.current && (how === 'POP' || q === null)) input.current.value = q ?? '';
  }, [pathname, search, how]);

  return (
    <input
      ref={input}
      type="search"
      aria-label="Search"
      placeholder="Search"
      maxLength={200}
      onChange={({ target }) =>
        navigate(`/search?${new URLSearchParams({ q: target.value })}`, {
          replace: location.pathname.endsWith('/search'),
        })
      }
    />
  );
}
