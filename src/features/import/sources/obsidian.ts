// The fields that Obsidian's Tasks plugin writes after a title in Markdown: as emoji, or as Dataview's `[due:: …]`.
import { now } from '../../../lib/time/instants.ts';
import type { Language } from '../../prose/languages.ts';
import { readSchedule } from '../../prose/schedule.ts';
import type { Draft } from '../read/draft.ts';
import { readField } from '../read/fields.ts';
import { addBlockers, addStart } from '../values/planning.ts';

const DAY = '\\d{4}-\\d\\d-\\d\\d';
const PRIORITIES = new Map(
  Object.entries({ '🔺': 'highest', '⏫': 'high', '🔼': 'medium', '🔽': 'low', '⏬': 'lowest' }),
);

/** Each field's name in Dataview's form, its emoji, and its value. */
const FIELDS = [
  ['due', '📅|📆|🗓', DAY],
  ['start', '🛫', DAY],
  ['scheduled', '⏳|⌛', DAY],
  ['created', '➕', DAY],
  ['completion', '✅', DAY],
  ['cancelled', '❌', DAY],
  ['repeat', '🔁', 'every[a-z\\d,!\\s]{1,100}'],
  ['id', '🆔', '[\\w-]{1,100}'],
  ['dependsOn', '⛔', '[\\w-]{1,100}(?:, ?[\\w-]{1,100})*'],
  ['onCompletion', '🏁', 'keep|delete'],
  [
    'priority',
    `(?=${[...PRIORITIES.keys()].join('|')})`,
    `${[...PRIORITIES.keys(), ...PRIORITIES.values()].join('|')}`,
  ],
].map(([name = '', emoji, value]) => ({
  name,
  atEnd: new RegExp(
    `(?:(?:${emoji})\\ufe0f?\\s*(${value})\\ufe0f?|[[(]${name}:: *(${value}) *[\\])],?)$`,
    'iu',
  ),
}));

const HAS_FIELDS = /::|\p{Extended_Pictographic}/u;
/** Tags and a block's own link may stand among the fields. */
const TAG_AT_END = /\s[#^][^\s#]+$/;
const MAX_LENGTH = 2000;

/** As in Obsidian, only the end of a line has fields. The same emoji within a title are text. */
function splitFields(line: string): { title: string; fields: Map<string, string> } {
  const fields = new Map<string, string>();
  let [title, tags] = [line, ''];
  for (;;) {
    const field = FIELDS.find(({ name, atEnd }) => !fields.has(name) && atEnd.test(title));
    const match = (field?.atEnd ?? TAG_AT_END).exec(title);
    if (!match) return { title: title + tags, fields };
    if (field) fields.set(field.name, (match[1] ?? match[2] ?? '').trim());
    else tags = match[0] + tags;
    title = title.slice(0, match.index).trimEnd();
  }
}

function readObsidianFields(draft: Draft, english: Language, tz: string): void {
  const { task } = draft;
  if (task.title.length > MAX_LENGTH || !HAS_FIELDS.test(task.title)) return;
  const { title, fields } = splitFields(task.title);
  if (fields.size === 0 || !title) return;
  task.title = title;
  task.alias = fields.get('id');
  const dated = (column: string) => ({ column, text: fields.get(column) ?? '', mayBeFreeText: true });
  const [priority, repeat] = [fields.get('priority'), fields.get('repeat')];
  if (priority) readField(draft, 'priority', 'priority', PRIORITIES.get(priority) ?? priority);
  addStart(draft, dated(fields.has('start') ? 'start' : 'scheduled'));
  draft.addDate({ field: 'due', ...dated('due') });
  draft.addDate({ field: 'created_at', ...dated('created') });
  draft.addDate({ field: 'completed_at', ...dated(fields.has('completion') ? 'completion' : 'cancelled') });
  addBlockers(draft, 'dependsOn', fields.get('dependsOn') ?? '');
  for (const [name, text] of fields)
    if (/^(scheduled|id|dependsOn|onCompletion)$/.test(name) || (name === 'repeat' && task.completed))
      draft.keepInMetadata(name, text);

  // Each completed occurrence keeps the words of its repeat, and only the pending one goes on.
  if (!repeat || task.completed) return;
  const schedule = readSchedule(repeat, english, { now: now(), tz });
  draft.rawRecurrence = { column: 'repeat', text: repeat, value: schedule?.recurrence ?? undefined };
  const firstDue = fields.get('scheduled') ?? fields.get('start') ?? schedule?.due_date ?? '';
  if (schedule && !fields.has('due')) draft.addDate({ field: 'due', ...dated('repeat'), text: firstDue });
}

export function withObsidianFields(draft: Draft, english: Language, tz: string): Draft {
  readObsidianFields(draft, english, tz);
  for (const subtask of draft.subtasks) withObsidianFields(subtask, english, tz);
  return draft;
}
