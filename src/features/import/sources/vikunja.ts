import { DAY_MS } from '../../../lib/time/zones.ts';
import type { PortableProject, PortableSection } from '../../export/portable-task.ts';
import { every } from '../../recurrence/write-rule.ts';
import { type Draft, type ImportRow, quote } from '../read/draft.ts';
import { containerDraft, positionOf, projectNamed, sectionNamed, takeChecklist } from '../read/hierarchy.ts';
import {
  type Fields,
  forEachItem,
  type ImportSource,
  mapBatches,
  notKept,
  objectReader,
  type ReadContext,
} from '../read/source.ts';
import { unreadable } from '../report.ts';
import type { JsonFile } from '../syntax/json-file.ts';
import { type JsonObject, objectIn, objectsIn, textIn } from '../syntax/json-stream.ts';
import { loadHtmlReader } from '../values/html.ts';
import { addBlockers, addStart } from '../values/planning.ts';

/** The paths of a file's lists. Old versions keep their projects within namespaces. */
function pathsUnder(PROJECT: string) {
  const under = (list: string) => `${PROJECT}.${list}`;
  return {
    PROJECT,
    TASK: under('tasks'),
    BUCKET: under('buckets'),
    TASK_BUCKET: under('task_buckets'),
    POSITION: under('positions'),
  };
}

const LISTS = /^\$\[\](\.(projects|lists))?(\.(tasks|buckets|task_buckets|positions))?$/;

const PRIORITIES: ImportRow['priority'][] = ['none', 'low', 'medium', 'high', 'urgent', 'urgent'];
const [MONTHLY, FROM_COMPLETION] = [1, 2];
const CHECKLIST_ITEM = /^\s*[-*] \[([ xX])\] +(\S.*)$/;
const NEVER = /^0001-/;

const keptUnlessNever: Fields[string] = (draft, column, value) => {
  if (!NEVER.test(textIn(value))) draft.keepInMetadata(column, textIn(value));
};

const FIELDS: Fields = {
  id: 'id',
  title: 'title',
  done: 'completed',
  created: 'created_at',
  updated: 'updated_at',
  startdate: keptUnlessNever,
  enddate: keptUnlessNever,
  ...notKept(
    'description doneat duedate priority labels assignees comments reminders relatedtasks repeatafter repeatmode',
  ),
  ...notKept('projectid listid bucketid buckets position kanbanposition index createdby subscription'),
};

function projectOf({ title, description, hex_color, is_archived }: JsonObject, ref: string): PortableProject {
  const color = /^#?([\da-f]{6})$/i.exec(textIn(hex_color))?.[1];
  return {
    ...projectNamed(textIn(title), ref),
    description: textIn(description),
    color: color ? `#${color}` : null,
    archived: is_archived === true,
  };
}

/** A project's own fields may follow its tasks, and newer versions keep each task's bucket and position apart from it. */
async function readOutline(json: JsonFile, root: string, reserveMemory: ReadContext['reserveMemory']) {
  const { PROJECT, BUCKET, TASK_BUCKET, POSITION } = pathsUnder(root);
  const projects: PortableProject[] = [];
  const sections = new Map<unknown, PortableSection | null>();
  const [buckets, positions] = [new Map<unknown, unknown>(), new Map<unknown, unknown>()];
  await forEachItem(
    json.items(LISTS, [PROJECT, BUCKET, TASK_BUCKET, POSITION]),
    ({ path, value, length }) => {
      const { id, title, task_id, position } = value;
      reserveMemory(length);
      if (path === BUCKET) sections.set(id, sectionNamed(textIn(title), textIn(id), positionOf(position)));
      else if (path === TASK_BUCKET) buckets.set(task_id, buckets.get(task_id) ?? value.bucket_id);
      else if (path === POSITION) positions.set(task_id, positions.get(task_id) ?? position);
      else if (objectsIn(value.child_projects).length > 0)
        throw unreadable(
          'unknown_shape',
          `${quote(textIn(title))} holds other projects, as old versions of Vikunja wrote them. Export again from a newer one.`,
        );
      else projects.push(projectOf(value, String(projects.length)));
    },
  );
  return { projects, sections, buckets, positions };
}

function readSchedule(draft: Draft, task: JsonObject): void {
  draft.addDate({ field: 'due', column: 'due_date', text: textIn(task.due_date), form: 'time' });
  addStart(draft, { column: 'start_date', text: textIn(task.start_date), form: 'time' });
  if (task.done) draft.addDate({ field: 'completed_at', column: 'done_at', text: textIn(task.done_at) });
  for (const { reminder, relative_to, relative_period } of objectsIn(task.reminders)) {
    if (relative_to !== 'due_date')
      draft.addDate({ field: 'reminder', column: 'reminders', text: textIn(reminder) });
    else
      draft.rawReminders.push({
        column: 'reminders',
        text: textIn(relative_period),
        offset: { days: 0, seconds: Number(textIn(relative_period)) || 0 },
      });
  }

  const days = (Number(textIn(task.repeat_after)) * 1000) / DAY_MS;
  const isMonthly = task.repeat_mode === MONTHLY;
  if (!days && !isMonthly) return;
  const inDays = days % 7 === 0 ? every(days / 7, 'week') : every(days, 'day');
  const rule = isMonthly ? every(1, 'month') : inDays;
  const from = task.repeat_mode === FROM_COMPLETION ? 'completion' : 'due';
  const isWholeDays = isMonthly || Number.isInteger(days);
  draft.rawRecurrence = {
    column: 'repeat_after',
    text: textIn(task.repeat_after),
    value: isWholeDays ? { rule, from } : undefined,
  };
}

function readLinks(draft: Draft, task: JsonObject): void {
  // Each link is named from both ends, so the subtasks need no reading.
  const { parenttask, subtask: _, ...others } = objectIn(task.related_tasks);
  const [parent, another] = objectsIn(parenttask);
  draft.task.parentRef = textIn(parent?.id) || null;
  if (another) draft.warn('related_tasks', 'The task has several parents, and is a subtask of the first.');
  addBlockers(draft, 'related_tasks', objectsIn(others.blocked));
  for (const [kind, related] of Object.entries(others))
    draft.keepInMetadata(
      `related_tasks.${kind}`,
      objectsIn(related)
        .map(({ title }) => textIn(title))
        .join('\n'),
    );

  draft.task.tags = objectsIn(task.labels).map(({ title }) => textIn(title));
  const assignees = objectsIn(task.assignees).map(({ username }) => textIn(username));
  draft.assignToFirst('assignees', assignees);
}

async function* readProjects(json: JsonFile, root: string, { report, reserveMemory }: ReadContext) {
  const { PROJECT, BUCKET, TASK } = pathsUnder(root);
  const { projects, sections, buckets, positions } = await readOutline(json, root, reserveMemory);
  const fromHtml = await loadHtmlReader();
  // Older versions stored Markdown.
  const plain = (draft: Draft, column: string, value: unknown) =>
    /^\s*<[a-z]/.test(textIn(value)) ? fromHtml(draft, column, textIn(value)) : textIn(value);
  const read = objectReader(FIELDS, report);

  for (const project of projects.filter(({ archived }) => !archived)) {
    const draft = containerDraft(1, report, null);
    draft.task.project = {
      ...project,
      description: plain(draft, 'description', project.description) || null,
    };
    yield [draft];
  }

  let [row, projectIndex] = [0, 0];
  yield* mapBatches(json.items(LISTS, [PROJECT, BUCKET, TASK]), ({ path, value }) => {
    const details = projects[path === PROJECT ? projectIndex++ : projectIndex];
    const project = details ? { ...details, description: null } : null;
    if (path !== TASK)
      return path === BUCKET && !project?.archived
        ? containerDraft(1, report, project, sections.get(value.id))
        : [];
    const draft = read(++row, value);
    const { task } = draft;
    task.project = project;
    task.section = sections.get(buckets.get(value.id) ?? value.bucket_id) ?? null;
    task.position = positionOf(positions.get(value.id) ?? value.position);
    task.description = plain(draft, 'description', value.description) || null;
    takeChecklist(draft, CHECKLIST_ITEM, 'x');
    task.priority = PRIORITIES[Number(textIn(value.priority))] ?? 'urgent';
    if (project?.archived) draft.skipReason = { kind: 'archived', column: 'is_archived' };
    for (const { comment, created, updated } of objectsIn(value.comments))
      draft.addComment('comments', plain(draft, 'comments', comment), {
        created_at: textIn(created),
        updated_at: textIn(updated),
      });
    if (objectsIn(value.comments).some(({ author }) => author)) draft.loses('authors', 'comments');
    if (objectsIn(value.attachments).length > 0) draft.loses('files', 'attachments');
    readSchedule(draft, value);
    readLinks(draft, value);
    return draft;
  });
}

export const vikunja: ImportSource = {
  format: 'vikunja',
  isTool: true,
  open({ json }, isRequested) {
    if (json?.layout.kind !== 'array') return undefined;
    const has = (keys: RegExp) => json.keys.some((key) => keys.test(key));
    // The head may end within the first project's tasks.
    const hasSigns =
      has(/^(parent_project_id|namespace_id|is_archived|hex_color)$/) ||
      /"(repeat_after|bucket_id)"/.test(json.head);
    const nested = has(/^(tasks|buckets)$/)
      ? undefined
      : json.keys.find((key) => /^(projects|lists)$/.test(key));
    const isRecognised =
      has(/^title$/) && (nested ? /"namespace_id"/.test(json.head) : has(/^(tasks|buckets)$/) && hasSigns);
    return isRequested || isRecognised
      ? (context) => readProjects(json, nested ? `$[].${nested}` : '$[]', context)
      : undefined;
  },
};
