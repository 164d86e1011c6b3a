import { every, ON_WORKDAYS, unitOf } from '../../recurrence/write-rule.ts';
import { Draft, type ImportRow } from '../read/draft.ts';
import { projectNamed } from '../read/hierarchy.ts';
import { type ImportSource, mapBatches, type ReadContext } from '../read/source.ts';
import { firstLines, type Line, linesOf, looksLikeList } from '../syntax/text.ts';
import { addStart } from '../values/planning.ts';

const START =
  /^(?:(x) )?(?:\(([A-Z])\) )?(?:(\d{4}-\d\d-\d\d) )?(?:\(([A-Z])\) )?(?:(\d{4}-\d\d-\d\d) )?(.*)$/s;
/** A name has a letter, unlike "+1" or a phone number. */
const MARKED_WORD = /^([+@](?=.*\p{L})|due:|rec:|pri:(?=[A-Z]$))(.+)$/u;

/** Any other `key:value`, in lower case. An address, such as https://example.com or localhost:3000, is none. */
const KEY_VALUE = /^(?!(?:mailto|tel|urn|localhost|re):)([a-z][a-z\d_-]{0,40}):([^\s:/\\][^\s:]*)$/;
/** The format has no comments, but people write them. */
const COMMENT = /^\s*(\/\/|#+(\s|$))/;

const CLEAR_SIGN = /^(\([A-Z]\)\s|x\s\d{4}-\d\d-\d\d\s)|(^|\s)(t:\d{4}-|due:\d|rec:\+?\d)/;
const WEAK_SIGN = /^(x |\d{4}-\d\d-\d\d )|(^|\s)[+@]\p{L}/u;

const priorityOf = (letter: string): ImportRow['priority'] =>
  letter === 'A' ? 'high' : letter === 'B' ? 'medium' : 'low';

/** A repeat with a + counts from the due day, and any other from completion. */
function recurrenceOf(text: string) {
  const [, strict, count, letter = ''] = /^(\+)?(\d{0,5})([a-z])$/.exec(text) ?? [];
  const unit = unitOf(letter);
  const rule =
    letter === 'b' && Number(count || 1) === 1 ? ON_WORKDAYS : unit && every(Number(count || 1), unit);
  return rule && { rule, from: strict ? 'due' : 'completion' };
}

function readLine({ row, text }: Line, { report, mapping }: ReadContext): Draft {
  const [, done, letter, firstDate = '', laterLetter, secondDate = '', rest = ''] =
    START.exec(text.trim().replace(/\s+/g, ' ')) ?? [];
  const draft = new Draft(row, report);
  const { task } = draft;
  draft.setCompleted(done !== undefined);
  const priority = letter ?? laterLetter;
  if (priority) task.priority = priorityOf(priority);
  draft.addDate({ field: done ? 'completed_at' : 'created_at', column: 'date', text: firstDate });
  if (done) draft.addDate({ field: 'created_at', column: 'date', text: secondDate });

  const words = done ? [] : [secondDate];
  const tags: string[] = [];
  const projects: string[] = [];
  for (const word of rest.split(' ')) {
    const [, mark, value = ''] = MARKED_WORD.exec(word) ?? [];
    const [, key, text = ''] = KEY_VALUE.exec(word) ?? [];
    if (mark === '@') tags.push(value);
    else if (mark === '+') projects.push(value);
    else if (mark === 'due:')
      draft.addDate({ field: 'due', column: 'due', text: value, mayBeFreeText: true });
    else if (mark === 'rec:')
      draft.rawRecurrence = { column: 'rec', text: value, value: recurrenceOf(value) };
    else if (mark === 'pri:') task.priority = priorityOf(value);
    else if (key === 't') addStart(draft, { column: key, text });
    else if (key) mapping.read(draft, key, text);
    else words.push(word);
  }
  task.title = words.join(' ').trim() || rest;
  task.tags = tags;
  if (projects[0]) task.project = projectNamed(projects[0]);
  if (projects[1]) draft.keepAllProjects('projects', projects.join(', '));
  return draft;
}

export const todoTxt: ImportSource = {
  format: 'todotxt',
  open({ text }, isRequested) {
    if (!text) return undefined;
    const lines = firstLines(text.head).filter((line) => !line.startsWith('//'));
    const isRecognised =
      lines.some((line) => CLEAR_SIGN.test(line)) ||
      lines.filter((line) => WEAK_SIGN.test(line)).length > lines.length / 2;
    if (!isRequested && !(isRecognised && looksLikeList(lines.join('\n')))) return undefined;
    return (context) =>
      mapBatches(linesOf(text.chunks()), (line) => {
        if (/^\s*#+\s.*\p{L}/u.test(line.text))
          context.report.warn(line.row, null, 'The line was taken for a comment.');
        return /\S/.test(line.text) && !COMMENT.test(line.text) ? readLine(line, context) : [];
      });
  },
};
