// The parameters that name a custom field: to sort by, to group by, or to add up.
import { invalidAt } from '../../../lib/errors.ts';
import type { WorkspaceField } from '../custom-fields.ts';
import type { Asker } from './asker.ts';
import type { GroupField, GroupsQuery, SortField } from './query.ts';

type Known = Pick<Asker, 'view' | 'fields' | 'fieldsElsewhere'>;

const choicesOf = (field: WorkspaceField | undefined) =>
  field?.type === 'boolean' ? ['false', 'true'] : field?.type === 'select' ? field.options : undefined;

/** A view's field may have been deleted, and is then absent from every task. */
function resolve(
  name: 'sort_field' | 'group_field',
  given: string | null | undefined,
  known: Known,
  place: string,
) {
  const key = given ?? known.view?.[name];
  if (!key)
    throw invalidAt([place, name], 'required', 'is required, to say which custom field `field` stands for');
  const own = known.fields?.find((field) => field.key === key);
  const all = [own ?? [], known.fieldsElsewhere?.filter((field) => field.key === key) ?? []].flat();
  if (given && all.length === 0)
    throw invalidAt([place, name], 'not_found', 'is not a custom field of this workspace');
  return { key, own, all };
}

/** `place` is the part of the request that has the key. */
export function sortFieldOf(given: string | null | undefined, known: Known, place = 'query'): SortField {
  const { key, own, all } = resolve('sort_field', given, known, place);
  const choices = all.flatMap((field) => {
    const each = choicesOf(field);
    return each ? [[field.workspace_id, Object.fromEntries(each.map((choice, rank) => [choice, rank]))]] : [];
  });
  return { key, choices: choicesOf(own), ranks: Object.fromEntries(choices) };
}

export function groupFieldOf(given: string | null | undefined, known: Known, place = 'query'): GroupField {
  const { key, own } = resolve('group_field', given, known, place);
  if (own?.type === 'text' || own?.type === 'number')
    throw invalidAt(
      [place, 'group_field'],
      'field_type',
      `must be a select, boolean or date, but is a ${own.type}`,
    );
  return { key, choices: choicesOf(own) };
}

export function summandOf(sum: string | undefined, { fields }: Known): GroupsQuery['summand'] {
  if (sum === undefined || sum === 'estimate_minutes') return sum;
  const key = sum.slice('fields.'.length);
  if (fields?.some((field) => field.key === key && field.type === 'number')) return { key };
  throw invalidAt(
    ['query', 'sum'],
    'not_found',
    `names ${key}, which is not a number field of this workspace`,
  );
}
