import { useEffect } from 'react';
import { Link, useParams } from 'react-router';
import { accountKey } from '../api/service.ts';
import { useStore } from '../api/store.ts';
import { useTasksByProject } from '../task/by-project.ts';
import { Page } from '../ui/Page.tsx';
import { Board } from './Board.tsx';
import { ProjectMembers } from './ProjectMembers.tsx';

const TABS = { list: 'List', board: 'Board', members: 'Members' };

export function Project() {
  const { id = '', tab: chosen } = useParams();
  const project = useStore((store) => store.projects().find((each) => each.id === id));
  const isLoaded = useStore((store) => store.status.loaded !== 'nothing');
  const tasks = useTasksByProject().get(id) ?? [];
  const layoutKey = accountKey(`layout ${id}`);
  const tab = chosen ?? localStorage.getItem(layoutKey) ?? 'list';
  useEffect(() => {
    if (tab !== 'members') localStorage.setItem(layoutKey, tab);
  }, [layoutKey, tab]);

  if (!project) return <Page title={isLoaded ? 'No such project' : 'Project'} />;
  const tabs = (
    <div className="row tabs">
      {Object.entries(TABS).map(([each, name]) => (
        <Link key={each} to={`/projects/${id}/${each}`} aria-current={each === tab ? 'page' : undefined}>
          {name}
        </Link>
      ))}
    </div>
  );
  return (
    <Page title={project.name} tools={tabs}>
      {tab === 'members' ? (
        <ProjectMembers key={id} project={project} />
      ) : (
        <Board key={id} id={id} tasks={tasks} hasColumns={tab === 'board'} />
      )}
    </Page>
  );
}
