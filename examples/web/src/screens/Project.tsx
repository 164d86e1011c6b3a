import { DragDropContext, type DropResult } from '@hello-pangea/dnd';
import { useState } from 'react';
import { NavLink } from 'react-router';
import { fetchAgain } from '../api/cache.ts';
import { client } from '../api/service.ts';
import { useBoard } from '../api/tasks.ts';
import { useCanEdit, useProjects, useSections } from '../api/workspace.ts';
import { moveTask } from '../outbox/actions.ts';
import { AddForm, ErrorText } from '../ui/Form.tsx';
import { Page } from '../ui/Page.tsx';
import { Column, type ColumnData } from './Column.tsx';

/** The list and the board are the same sections, laid out down or across. */
export function Project({ id, asBoard }: { id: string; asBoard: boolean }) {
  const projects = useProjects();
  const sections = useSections()?.filter(({ project_id }) => project_id === id);
  const { columnOf, loaded, error } = useBoard(id);
  const canEdit = useCanEdit();
  // Other people's changes wait until the drop, so that nothing shifts under the pointer.
  const [frozen, setFrozen] = useState<ColumnData[]>();

  const project = projects?.find((project) => project.id === id);
  if (!project) return <Page title={projects ? 'No such project' : 'Project'} />;

  const columns =
    frozen ??
    [{ id: null, name: 'No section' }, ...(sections ?? [])].map(({ id, name }) => ({
      id,
      name,
      ...columnOf(id),
    }));

  function drop({ source, destination }: DropResult) {
    setFrozen(undefined);
    const [from, to] = [source, destination].map((place) =>
      columns.find(({ id }) => String(id) === place?.droppableId),
    );
    const task = from?.tasks[source.index];
    if (!task || !to || !destination || (from === to && source.index === destination.index)) return;
    moveTask(task, to.id, to.tasks, destination.index);
    // It would otherwise land just past the tasks that are shown.
    if (destination.index === to.tasks.length) to.showMore?.();
  }

  async function addSection(name: string) {
    await client.createSection({ body: { project_id: id, name } });
    await fetchAgain(['section']);
  }

  const layouts = (
    <div className="row tabs">
      <NavLink to={`/projects/${id}`} end>
        List
      </NavLink>
      <NavLink to={`/projects/${id}/board`}>Board</NavLink>
    </div>
  );
  return (
    <Page title={project.name} tools={layouts}>
      {!loaded && <ErrorText error={error} />}
      {loaded && sections && (
        <DragDropContext onBeforeCapture={() => setFrozen(columns)} onDragEnd={drop}>
          <div className={asBoard ? 'board' : 'stack'}>
            {columns.map((column) => (
              <Column key={column.id} column={column} projectId={id} />
            ))}
            {canEdit && <AddForm label="New section" add={addSection} />}
          </div>
        </DragDropContext>
      )}
    </Page>
  );
}
