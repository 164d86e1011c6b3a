// Holds imported tasks to the API's limits, by refusing or by moving what does not fit.
import { parseUuid } from '../../../lib/ids.ts';
import { isStorableText } from '../../../platform/contract/validation.ts';
import type { PortableComment } from '../../export/portable-task.ts';
import { MAX_METADATA_KEYS, MAX_TAG_LENGTH, MAX_TAGS } from '../../tasks/write/task.ts';
import type { Field } from './columns.ts';
import type { Draft } from './draft.ts';

const MAX_KEY = 100;
const MAX_VALUE = 2000;
const MAX_LONG_TEXT = 20_000;
const MAX_NAME = 200;
const MAX_TITLE = 500;

/** Limits count code points. A string has between half its length and its length of them, so most need no counting. */
const fits = (text: string, max: number) =>
  text.length <= max || (text.length <= 2 * max && [...text].length <= max);

const cut = (text: string, max: number) =>
  fits(text, max) ? text : [...text.slice(0, 2 * max)].slice(0, max).join('');

export const isName = (value: unknown): value is string =>
  typeof value === 'string' && /\S/.test(value) && fits(value, MAX_NAME) && isStorableText(value);

const UNSTORABLE = 'The text must not contain U+0000 or a lone surrogate.';

function checkText(draft: Draft, field: Field, text: string | null, max: number): void {
  if (text === null) return;
  if (!fits(text, max))
    draft.fail(draft.columnOf(field), 'too_long', `The text is longer than ${max} characters.`);
  else if (!isStorableText(text)) draft.fail(draft.columnOf(field), 'characters', UNSTORABLE);
}

function checkName(draft: Draft, field: Field, text: string, max: number): void {
  if (/\S/.test(text)) checkText(draft, field, text, max);
  else draft.fail(draft.columnOf(field), 'blank', 'The text is missing or blank.');
}

function checkedRef(draft: Draft, field: Field, ref: string | null): string | null {
  checkText(draft, field, ref, MAX_NAME);
  return ref && (parseUuid(ref) ?? ref);
}

/** The import itself sends these values to metadata, so one that does not fit is a warning and not an error. */
function addExtras(draft: Draft): void {
  const metadata = new Map(Object.entries(draft.task.metadata));
  for (const [column, value] of draft.extras) {
    if (!isStorableText(column) || !isStorableText(value)) draft.fail(column, 'characters', UNSTORABLE);
    else if (metadata.size >= MAX_METADATA_KEYS)
      draft.warn(column, `The value was left out, since metadata holds at most ${MAX_METADATA_KEYS} values.`);
    else {
      let key = cut(column, MAX_KEY);
      for (let copy = 2; metadata.has(key); copy++) key = `${cut(column, MAX_KEY - 5)} (${copy})`;
      if (key !== column) draft.warn(column, `The value is kept in metadata as "${key}".`);
      if (!fits(value, MAX_VALUE))
        draft.warn(column, `The value was cut to ${MAX_VALUE} characters for metadata.`);
      metadata.set(key, cut(value, MAX_VALUE));
    }
  }
  // Unlike assignment, this keeps a key named __proto__.
  draft.task.metadata = Object.fromEntries(metadata);
}

/** Fails the draft if it exceeds a limit of the API. */
export function applyLimits(draft: Draft): void {
  const { task } = draft;
  if (!task.kind) checkName(draft, 'title', task.title, MAX_TITLE);
  checkText(draft, 'description', task.description, MAX_LONG_TEXT);
  checkText(draft, 'assignee', task.assignee, MAX_NAME);
  task.ref = checkedRef(draft, 'id', task.ref);
  if (task.alias && !isName(task.alias)) task.alias = undefined;
  task.parentRef = checkedRef(draft, 'parent_id', task.parentRef);

  if (task.tags.length > 1) task.tags = [...new Set(task.tags)];
  if (task.tags.length > MAX_TAGS)
    draft.fail(draft.columnOf('tags'), 'too_many', `A task has at most ${MAX_TAGS} tags.`);
  for (const tag of task.tags) checkName(draft, 'tags', tag, MAX_TAG_LENGTH);
  for (const { body } of task.comments) checkName(draft, 'comments', body, MAX_LONG_TEXT);

  if (task.project) {
    checkName(draft, 'project', task.project.name, MAX_NAME);
    checkText(draft, 'project_description', task.project.description, MAX_LONG_TEXT);
    task.project.ref = checkedRef(draft, 'project_id', task.project.ref);
  }
  if (task.section) {
    checkName(draft, 'section', task.section.name, MAX_NAME);
    checkText(draft, 'section', task.section.ref, MAX_NAME);
  }
  // An assignee who is no member is kept in metadata, like any value that has no field.
  if (task.assignee && !draft.isOwn)
    task.assigneeColumn = cut(task.assigneeColumn ?? draft.columnOf('assignee'), MAX_KEY)
      .toWellFormed()
      .replaceAll('\0', '');

  const entries = Object.entries(task.metadata);
  if (entries.length > MAX_METADATA_KEYS)
    draft.fail(draft.columnOf('metadata'), 'too_many', `Metadata holds at most ${MAX_METADATA_KEYS} values.`);
  for (const [key, value] of entries) {
    checkText(draft, 'metadata', key, MAX_KEY);
    checkText(draft, 'metadata', value, MAX_VALUE);
  }
  if (draft.extras.length > 0) addExtras(draft);
}

const LONG_PIECE = new RegExp(`.{1,${MAX_LONG_TEXT}}`, 'gsu');

const piecesOf = (text: string): string[] =>
  text.match(LONG_PIECE)?.filter((piece) => /\S/.test(piece)) ?? [];

function fitTitle(draft: Draft): void {
  const { task } = draft;
  if (!/\S/.test(task.title)) {
    task.title = 'Untitled';
    draft.warn(draft.columnOf('title'), 'The task has no title, and was named "Untitled".');
  } else if (!fits(task.title, MAX_TITLE)) {
    task.description = [task.title, task.description].filter(Boolean).join('\n\n');
    task.title = `${cut(task.title.trim(), MAX_TITLE - 1)}…`;
    draft.warn(
      draft.columnOf('title'),
      `The title was cut to ${MAX_TITLE} characters. All of it is in the description.`,
    );
  }
}

function fitLongTexts(draft: Draft): void {
  const { task } = draft;
  if (!task.comments.every(({ body }) => fits(body, MAX_LONG_TEXT))) {
    task.comments = task.comments.flatMap((comment) =>
      piecesOf(comment.body).map((body) => ({ ...comment, body })),
    );
    draft.warn(
      draft.columnOf('comments'),
      `A comment of more than ${MAX_LONG_TEXT} characters became several.`,
    );
  }
  if (task.description === null || fits(task.description, MAX_LONG_TEXT)) return;
  const [first = null, ...rest] = piecesOf(task.description);
  task.description = first;
  const sequel = rest.map(
    (body): PortableComment => ({ body, created_at: task.created_at, updated_at: null }),
  );
  task.comments = sequel.concat(task.comments);
  draft.warn(
    draft.columnOf('description'),
    `After ${MAX_LONG_TEXT} characters, the description goes on in comments.`,
  );
}

function fitTags(draft: Draft): void {
  const given = [...new Set(draft.task.tags)].filter((tag) => /\S/.test(tag));
  draft.task.tags = given.filter((tag) => fits(tag, MAX_TAG_LENGTH)).slice(0, MAX_TAGS);
  if (draft.task.tags.length < given.length) {
    const why = `A task has at most ${MAX_TAGS} tags, of at most ${MAX_TAG_LENGTH} characters, so some of this list are no tags.`;
    draft.keepInMetadata(draft.columnOf('tags'), given.join(', '), why);
  }
}

function fitGroups(draft: Draft): void {
  const { project, section } = draft.task;
  for (const [column, group] of Object.entries({ project, section })) {
    if (!group || fits(group.name, MAX_NAME)) continue;
    group.name = cut(group.name.trim(), MAX_NAME);
    draft.warnOnce(column, `A name was cut to ${MAX_NAME} characters.`);
  }
  if (project?.description && !fits(project.description, MAX_LONG_TEXT)) {
    project.description = cut(project.description, MAX_LONG_TEXT);
    draft.warnOnce('project', `A project's description was cut to ${MAX_LONG_TEXT} characters.`);
  }
}

/** Other tools allow longer texts than the API does, so what does not fit is moved to another field, not refused. */
export function moveOverflow(draft: Draft): void {
  fitGroups(draft);
  if (draft.task.kind) return;
  fitTitle(draft);
  fitLongTexts(draft);
  fitTags(draft);
}
