import type { PortableComment, PortableTask } from '../row.ts';

const line = (task: PortableTask): string =>
  `${JSON.stringify({
    id: task.ref,
    title: task.title,
    description: task.description,
    completed: task.completed,
    priority: task.priority,
    due_date: task.due_date,
    due_at: task.due_at,
    tags: task.tags,
    project: task.project?.name ?? null,
    project_id: task.project?.ref ?? null,
    project_description: task.project?.description,
    project_archived: task.project?.archived,
    parent_id: task.parentRef,
    assignee: task.assignee,
    metadata: task.metadata,
    created_at: task.created_at,
    updated_at: task.updated_at,
    completed_at: task.completed_at,
    comments: task.comments,
  })}\n`;

const AFTER_COMMENTS = ']}\n';

/** The same line, in pieces. */
async function* renderCommented(task: PortableTask, batches: AsyncIterable<PortableComment[]>) {
  yield line({ ...task, comments: [] }).slice(0, -AFTER_COMMENTS.length);
  let separator = '';
  for await (const comments of batches) {
    yield separator + JSON.stringify(comments).slice(1, -1);
    separator = ',';
  }
  yield AFTER_COMMENTS;
}

export const jsonlWriter = {
  mediaType: 'application/x-ndjson',
  header: '',
  render: (tasks: PortableTask[]): string => tasks.map(line).join(''),
  renderCommented,
};
