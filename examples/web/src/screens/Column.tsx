import { Draggable, Droppable } from '@hello-pangea/dnd';
import type { Task } from '../api/service.ts';
import { useCanEdit } from '../api/workspace.ts';
import { moveTask } from '../outbox/actions.ts';
import { NewTask, ShowMore } from '../task/TaskList.tsx';
import { TaskRow } from '../task/TaskRow.tsx';

export interface ColumnData {
  id: string | null;
  name: string;
  tasks: Task[];
  count: number;
  showMore?: () => void;
}

export function Column({ column, projectId }: { column: ColumnData; projectId: string }) {
  const { id, name, tasks, count, showMore } = column;
  const canEdit = useCanEdit();
  return (
    <section className="column">
      <h2>
        <bdi>{name}</bdi> <small>{count.toLocaleString()}</small>
      </h2>
      <NewTask
        fields={{ project_id: projectId, section_id: id }}
        // The service puts a new task last, which may be far beyond those that are shown.
        onAdded={(task) => tasks.length > 0 && moveTask(task, id, tasks, 0)}
      />
      <Droppable droppableId={String(id)}>
        {({ innerRef, droppableProps, placeholder }) => (
          <ul className="tasks" aria-label={name} ref={innerRef} {...droppableProps}>
            {tasks.map((task, index) => (
              <Draggable key={task.id} draggableId={task.id} index={index} isDragDisabled={!canEdit}>
                {({ innerRef, draggableProps, dragHandleProps }) => (
                  <li ref={innerRef} {...draggableProps}>
                    <TaskRow task={task} />
                    {dragHandleProps && (
                      <span className="handle" {...dragHandleProps} title={`Move ${task.title}`} />
                    )}
                  </li>
                )}
              </Draggable>
            ))}
            {placeholder}
          </ul>
        )}
      </Droppable>
      <ShowMore onClick={showMore} />
    </section>
  );
}
