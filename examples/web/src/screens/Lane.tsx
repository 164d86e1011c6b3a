import { Draggable, Droppable } from '@hello-pangea/dnd';
import type { KeyboardEvent } from 'react';
import type { Task } from '../api/service.ts';
import { NewTask } from '../task/NewTask.tsx';
import { ShowMore } from '../task/TaskList.tsx';
import { TaskRow } from '../task/TaskRow.tsx';

export interface Section {
  id: string | null;
  project_id: string;
  name: string;
  tasks: Task[];
  count: number;
  showMore?: () => void;
}

/** Every heading but the first is a row too, so that a task can be dragged past it. */
export const rowsOf = (sections: Section[]): { section: Section; task?: Task }[] =>
  sections.flatMap((section) => [{ section }, ...section.tasks.map((task) => ({ section, task }))]).slice(1);

interface Props {
  index: number;
  sections: Section[];
  canEdit: boolean;
  moveByKey(task: Task, key: string): void;
}

/** Sections that lie one below the other. A board has a lane for each, and a list has one for all. */
export function Lane({ index, sections, canEdit, moveByKey }: Props) {
  const rows = rowsOf(sections);

  function onKeyDown(event: KeyboardEvent, task: Task) {
    const isArrow = event.key.startsWith('Arrow') && !event.altKey;
    if (isArrow || event.key === ' ') event.preventDefault();
    if (isArrow) moveByKey(task, event.key);
  }

  return (
    <section className="lane">
      {sections[0] && <Heading section={sections[0]} />}
      <Droppable droppableId={String(index)}>
        {({ innerRef, droppableProps, placeholder }) => (
          <ul className="tasks" ref={innerRef} {...droppableProps}>
            {rows.map(({ section, task }, index) => {
              const id = task?.id ?? `section ${section.id}`;
              return (
                <Draggable
                  key={id}
                  draggableId={id}
                  index={index}
                  disableInteractiveElementBlocking
                  isDragDisabled={!task || !canEdit}
                >
                  {({ innerRef, draggableProps, dragHandleProps }) =>
                    task ? (
                      <li ref={innerRef} {...draggableProps}>
                        <TaskRow task={task} showParent />
                        {dragHandleProps && (
                          <button
                            type="button"
                            className="handle"
                            {...dragHandleProps}
                            title={`Move ${task.title}`}
                            onKeyDown={(event) => onKeyDown(event, task)}
                          />
                        )}
                      </li>
                    ) : (
                      <li className="between" ref={innerRef} {...draggableProps}>
                        <ShowMore onClick={rows[index - 1]?.section.showMore} />
                        <Heading section={section} />
                      </li>
                    )
                  }
                </Draggable>
              );
            })}
            {placeholder}
          </ul>
        )}
      </Droppable>
      <ShowMore onClick={sections.at(-1)?.showMore} />
    </section>
  );
}

const Heading = ({ section: { id, project_id, name, tasks, count } }: { section: Section }) => (
  <div>
    <h2>
      <bdi>{name}</bdi> <small>{count.toLocaleString()}</small>
    </h2>
    {/* A new task would otherwise go last, which may be far beyond those that are shown. */}
    <NewTask fields={{ project_id, section_id: id, before_id: tasks[0]?.id }} />
  </div>
);
