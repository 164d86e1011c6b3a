// The service words its errors for programmers. These are the same in the words of the screen.
import { ApiError, ConnectionError, type Schemas } from 'taskwright-client';

const SUBJECTS: Record<string, string> = {
  description: 'The notes',
  tags: 'A tag',
  reminders: 'A reminder',
  due_date: 'The due date',
  due_at: 'The due time',
  start_date: 'The start date',
  estimate_minutes: 'The estimate',
  recurrence: 'The repeat',
  blocked_by: 'A task that it waits for',
  fields: 'A custom field',
  options: 'An option',
  body: 'The comment',
  email: 'The address',
  token: 'This link',
  invitation: 'This invitation',
};

const subjectOf = (field = 'value') =>
  SUBJECTS[field] ?? `The ${field.replace(/_id$/, '').replaceAll('_', ' ')}`;

const withoutJargon = (text: string) =>
  text
    .replace(/ [\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g, '')
    .replace(/\b(?:due_date|due_at|[a-z]+_id)\b/g, (field) => subjectOf(field).slice('The '.length));

export function describeProblem({ code, detail, errors: [error] }: Schemas['Problem']): string {
  if (code === 'not_found') return 'It has been deleted, or you can no longer see it.';
  if (code === 'too_large') return detail.replace('The body is', 'It is');
  // An import's errors are whole sentences already, and quote the file's own words.
  if (code === 'invalid_file') return detail;
  if (!error) return withoutJargon(detail);
  const [, field, index] = error.loc;
  if (field === 'blocked_by' && error.type === 'cycle') return 'These tasks would wait for each other.';
  if (error.type === 'not_found' && /_id$|^blocked_by$/.test(field ?? ''))
    return `${subjectOf(field)} is no longer there.`;
  const subject = field === 'tags' && index === undefined ? 'The list of tags' : subjectOf(field);
  return `${subject} ${withoutJargon(error.msg)}.`;
}

export function messageOf(error: unknown): string {
  if (error instanceof ApiError && error.problem) return describeProblem(error.problem);
  if (error instanceof ApiError || error instanceof ConnectionError)
    return 'The service cannot be reached. Try again later.';
  return error instanceof Error ? error.message : String(error);
}
