// A project's sections, as columns or one below the other. A task is moved by dragging, or with the arrow keys.
import { DragDropContext, type DropResult, useMouseSensor, useTouchSensor } from '@hello-pangea/dnd';
import { useLayoutEffect, useState } from 'react';
import type { Task } from '../api/service.ts';
import { store, useStore } from '../api/store.ts';
import { useRights } from '../api/workspace.ts';
import { AddForm } from '../ui/AddForm.tsx';
import { Lane, rowsOf, type Section } from './Lane.tsx';

const SECTION_PAGE = 25;
/** The library's own keyboard control cannot reach a column that is partly out of view. */
const SENSORS = [useMouseSensor, useTouchSensor];

export function Board({ id, tasks, hasColumns }: { id: string; tasks: Task[]; hasColumns: boolean }) {
  const own = useStore((store) => store.sections()).filter(({ project_id }) => project_id === id);
  const canEdit = useRights().has('editor', id);
  const [limits, setLimits] = useState<Record<string, number>>({});
  // Other people's changes wait until the drop, so that nothing shifts under the pointer.
  const [frozen, setFrozen] = useState<Section[]>();
  const [moved, setMoved] = useState<{ id: string; text: string }>();

  const bySection = Map.groupBy(tasks, ({ section_id }) => section_id);
  const sections =
    frozen ??
    [{ id: null, project_id: id, name: 'No section' }, ...own].map((section): Section => {
      const [all, limit] = [bySection.get(section.id) ?? [], limits[`${section.id}`] ?? SECTION_PAGE];
      const showMore = () => setLimits({ ...limits, [`${section.id}`]: limit + SECTION_PAGE });
      return {
        ...section,
        tasks: all.slice(0, limit),
        count: all.length,
        showMore: all.length > limit ? showMore : undefined,
      };
    });
  const lanes = hasColumns ? sections.map((section) => [section]) : [sections];

  // In another column the task is a new element, which the focus must follow.
  useLayoutEffect(() => {
    const handle =
      moved && document.querySelector<HTMLElement>(`[data-rfd-drag-handle-draggable-id="${moved.id}"]`);
    handle?.focus();
    handle?.closest('li')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [moved]);

  /** Puts a task at this index among the other tasks of a section. */
  function move(task: Task, section: Section | undefined, wanted: number) {
    if (!section) return;
    const others = section.tasks.filter(({ id }) => id !== task.id);
    const index = Math.max(0, Math.min(wanted, others.length));
    if (section.tasks[index]?.id === task.id) return;
    const placement = index === 0 ? { before_id: others[0]?.id } : { after_id: others[index - 1]?.id };
    store.moveTask(task.id, {
      ...(section.id !== task.section_id && { section_id: section.id }),
      ...placement,
    });
    // It could otherwise land just past the tasks that are shown.
    if (index >= SECTION_PAGE)
      setLimits({ ...limits, [`${section.id}`]: Math.max(index + 1, section.tasks.length) });
    setMoved({ id: task.id, text: `Moved to place ${index + 1} in ${section.name}` });
  }

  function drop({ draggableId, destination }: DropResult) {
    setFrozen(undefined);
    const task = store.task(draggableId);
    if (!task || !destination) return;
    const lane = lanes[Number(destination.droppableId)] ?? [];
    const above = rowsOf(lane)
      .filter((row) => row.task?.id !== task.id)
      .slice(0, destination.index);
    const section = above.at(-1)?.section ?? lane[0];
    move(task, section, above.filter((row) => row.task && row.section === section).length);
  }

  function moveByKey(task: Task, key: string) {
    const at = sections.findIndex(({ id }) => id === task.section_id);
    const [before, section, after] = [sections[at - 1], sections[at], sections[at + 1]];
    const index = section?.tasks.indexOf(task) ?? 0;
    const isLast = index + 1 === section?.count;
    if (key === 'ArrowLeft') move(task, before, index);
    else if (key === 'ArrowRight') move(task, after, index);
    else if (key === 'ArrowUp' && index === 0 && !hasColumns) move(task, before, Number.POSITIVE_INFINITY);
    else if (key === 'ArrowDown' && isLast && !hasColumns) move(task, after, 0);
    else if (key === 'ArrowDown' && index + 1 === section?.tasks.length) section.showMore?.();
    else move(task, section, index + (key === 'ArrowUp' ? -1 : 1));
  }

  return (
    <DragDropContext
      enableDefaultSensors={false}
      sensors={SENSORS}
      dragHandleUsageInstructions="The arrow keys move this task."
      onBeforeCapture={() => setFrozen(sections)}
      onDragEnd={drop}
    >
      <output className="unseen">{moved?.text}</output>
      <div className={hasColumns ? 'board' : 'stack'}>
        {lanes.map((lane, index) => (
          <Lane key={lane[0]?.id} index={index} sections={lane} canEdit={canEdit} moveByKey={moveByKey} />
        ))}
        {canEdit && (
          <AddForm label="New section" add={(name) => store.createSection({ project_id: id, name })} />
        )}
      </div>
    </DragDropContext>
  );
}
