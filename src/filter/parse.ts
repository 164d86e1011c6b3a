// From a filter's text to its tree. This folder needs neither a database nor Node, so a client can use it too.
import { closest } from 'fastest-levenshtein';
import { ABSENT_FIELD, FIELDS, type Field, type FilterContext } from './fields.ts';
import {
  contentOf,
  excerpt,
  FilterError,
  fail,
  oneOf,
  readSyntax,
  type Syntax,
  type Token,
  type Value,
  type WrittenComparison,
  writtenComparisons,
} from './syntax.ts';
import { anyOfFilters, type Filter, NO_TASK } from './tree.ts';
import { isNull, stringOf } from './values.ts';

const MAX_COMPARISONS = 50;
const MAX_LIST_LENGTH = 100;

/**
 * Throws a `FilterError` for a mistake. The text's length is for the caller to limit, because a saved filter can grow
 * when a tag is renamed.
 */
export function parseFilter(text: string, context: FilterContext): Filter {
  const syntax = readSyntax(text);
  const tooMany = writtenComparisons(syntax)[MAX_COMPARISONS];
  if (tooMany) fail(`has more than ${MAX_COMPARISONS} comparisons`, tooMany.field.at);

  function toFilter(part: Syntax): Filter {
    if ('field' in part) return meaningOf(part, context);
    if ('not' in part) return { not: toFilter(part.not) };
    return 'all' in part ? { all: part.all.map(toFilter) } : anyOfFilters(part.any.map(toFilter));
  }
  return toFilter(syntax);
}

const FIELD_NAMES = Object.keys(FIELDS);

/** A name that begins or contains a field's is closer to it than its spelling says, as `due_date` is to `due`. */
function nearestField(written: string): string {
  const name = excerpt(written).toLowerCase();
  const related = FIELD_NAMES.filter((field) => field.startsWith(name) || name.startsWith(field));
  return closest(name, related.length > 0 ? related : FIELD_NAMES);
}

function fieldNamed({ name, key, at }: WrittenComparison['field'], context: FilterContext): Field {
  const field = Object.hasOwn(FIELDS, name) ? FIELDS[name] : undefined;
  if (!field) fail(`expected a field, but found ${excerpt(name)}. The nearest is ${nearestField(name)}`, at);
  if (typeof field !== 'function') return key ? fail(`expected no key after ${name}`, key.at) : field;
  return key
    ? field(contentOf(key), key.at, context)
    : fail(`expected a key, as in ${name}.key or ${name}["any key"]`, at);
}

function operatorsOf({ equalsOneOf, compares, hasWords }: Field): string {
  return oneOf([
    ...(equalsOneOf ? ['=', '!=', 'in', 'not in'] : []),
    ...(compares ? ['<', '<=', '>', '>='] : []),
    ...(hasWords ? ['~'] : []),
  ]);
}

function meaningOf(comparison: WrittenComparison, context: FilterContext): Filter {
  const { name, key } = comparison.field;
  try {
    return meaningFor(fieldNamed(comparison.field, context), comparison, context);
  } catch (error) {
    const isAbsent =
      error instanceof FilterError && name === 'fields' && key && context.mayBeAbsent?.(contentOf(key));
    if (!isAbsent) throw error;
    return meaningFor(ABSENT_FIELD, comparison, context);
  }
}

function meaningFor(
  field: Field,
  { field: written, test }: WrittenComparison,
  context: FilterContext,
): Filter {
  const wrongOperator = (at: number) => fail(`expected ${operatorsOf(field)} after ${written.name}`, at);
  const [value] = test?.values ?? [];
  if (!test || !value) return field.alone ?? wrongOperator(written.at);

  const { op, values, at } = test;
  switch (op) {
    case '~':
      return field.hasWords?.(stringOf(value)) ?? wrongOperator(at);
    case '=':
    case 'in':
      return isOneOf(field, values, context) ?? wrongOperator(at);
    case '!=':
    case 'not in':
      return { not: isOneOf(field, values, context) ?? wrongOperator(at) };
    default:
      return field.compares?.(op, value, context) ?? wrongOperator(at);
  }
}

/** Undefined for a field that has no `=`. */
function isOneOf({ equalsOneOf, isAbsent = NO_TASK }: Field, values: Value[], context: FilterContext) {
  if (!equalsOneOf) return undefined;
  const tooMany = values[MAX_LIST_LENGTH];
  if (tooMany) fail(`has a list of more than ${MAX_LIST_LENGTH} values`, tooMany.at);
  const present = values.filter((value) => !isNull(value));
  return anyOfFilters([
    ...(present.length > 0 ? [equalsOneOf(present, context)] : []),
    ...(present.length < values.length ? [isAbsent] : []),
  ]);
}

const tagTokensIn = (text: string): Token[] =>
  writtenComparisons(readSyntax(text))
    .flatMap(({ field, test }) => (field.name === 'tag' ? (test?.values ?? []) : []))
    .filter(({ kind }) => kind === 'string');

/** The tags that a valid filter names, as it spells them. */
export const tagsIn = (text: string): string[] => [...new Set(tagTokensIn(text).map(contentOf))];

/** The same filter with another name for each of these spellings of a tag. The rest of its text stays as it is. */
export function withTagRenamed(text: string, spellings: string[], name: string): string {
  const pieces: string[] = [];
  let start = 0;
  for (const token of tagTokensIn(text).filter((each) => spellings.includes(contentOf(each)))) {
    pieces.push(text.slice(start, token.at));
    start = token.at + token.text.length;
  }
  return [...pieces, text.slice(start)].join(JSON.stringify(name));
}
