import { DragDropContext, type DragUpdate, type ResponderProvided } from '@hello-pangea/dnd';
import { useState } from 'react';
import { NavLink } from 'react-router';
import { fetchAgain } from '../api/cache.ts';
import { client } from '../api/service.ts';
import { useBoard } from '../api/tasks.ts';
import { useCanEdit, useProjects, useSections } from '../api/workspace.ts';
import { moveTask } from '../outbox/actions.ts';
import { AddForm } from '../ui/AddForm.tsx';
import { ErrorText } from '../ui/Form.tsx';
import { Page } from '../ui/Page.tsx';
import { Lane, rowsOf, type Section } from './Lane.tsx';

export function Project({ id, asBoard }: { id: string; asBoard: boolean }) {
  const projects = useProjects();
  const sections = useSections()?.filter(({ project_id }) => project_id === id);
  const { tasksIn, loaded, error } = useBoard(id);
  const canEdit = useCanEdit();
  // Other people's changes wait until the drop, so that nothing shifts under the pointer.
  const [frozen, setFrozen] = useState<Section[]>();

  const project = projects?.find((project) => project.id === id);
  if (!project) return <Page title={projects ? 'No such project' : 'Project'} />;

  const all =
    frozen ??
    [{ id: null, project_id: id, name: 'No section' }, ...(sections ?? [])].map((section) => ({
      ...section,
      ...tasksIn(section.id),
    }));
  const lanes = asBoard ? all.map((section) => [section]) : [all];

  /** The dragged task, and the section and index that it would land at. */
  function landing({ draggableId, destination }: DragUpdate) {
    const task = all.flatMap(({ tasks }) => tasks).find(({ id }) => id === draggableId);
    const lane = lanes[Number(destination?.droppableId)] ?? [];
    const above = rowsOf(lane)
      .filter((row) => row.task !== task)
      .slice(0, destination?.index);
    const section = above.at(-1)?.section ?? lane[0];
    const index = above.filter((row) => row.task && row.section === section).length;
    return task && section && { task, section, index };
  }

  // The library would read out the lane's number.
  function tellPlace(update: DragUpdate, { announce }: ResponderProvided) {
    const to = landing(update);
    if (to) announce(`Place ${to.index + 1} in ${to.section.name}`);
  }

  function drop(result: DragUpdate, { announce }: ResponderProvided) {
    setFrozen(undefined);
    const to = landing(result);
    if (!to || to.section.tasks[to.index] === to.task) return;
    const { task, section, index } = to;
    moveTask(task, section.id, section.tasks, index);
    announce(`Moved to place ${index + 1} in ${section.name}`);
    // It would otherwise land just past the tasks that are shown.
    if (index === section.tasks.length) section.showMore?.();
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
        <DragDropContext onBeforeCapture={() => setFrozen(all)} onDragUpdate={tellPlace} onDragEnd={drop}>
          <div className={asBoard ? 'board' : 'stack'}>
            {lanes.map((lane, index) => (
              <Lane key={lane[0]?.id} index={index} sections={lane} />
            ))}
            {canEdit && <AddForm label="New section" add={addSection} />}
          </div>
        </DragDropContext>
      )}
    </Page>
  );
}
