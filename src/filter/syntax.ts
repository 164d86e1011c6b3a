// A filter's text as it was written, with the place of each part. grammar.peggy defines it.
import { SyntaxError as ParserError, parse } from '../../generated/filter-parser.ts';

const MAX_LEVELS = 10;

/** `at` is an index into the filter's text. */
export interface Token {
  kind: 'string' | 'word';
  /** As written: a string still has its quotes and escapes. */
  text: string;
  at: number;
}

export type Unit = 'h' | 'd' | 'w' | 'mo';

export interface Value extends Token {
  /** Offsets such as `+ 3d`, in order. */
  shifts: { amount: number; unit: Unit; at: number }[];
}

export type Operator = '=' | '!=' | '<' | '<=' | '>' | '>=' | '~' | 'in' | 'not in';

export interface WrittenComparison {
  field: { name: string; key: Token | null; at: number };
  /** Null for a field that stands alone. */
  test: { op: Operator; values: Value[]; at: number } | null;
}

export type Syntax = { all: Syntax[] } | { any: Syntax[] } | { not: Syntax } | WrittenComparison;

/** A mistake in a filter. */
export class FilterError extends Error {
  constructor(
    message: string,
    readonly at: number,
  ) {
    super(message);
  }

  /** The message with its place, counted in code points from 1. */
  describeIn(text: string): string {
    return `at character ${[...text.slice(0, this.at)].length + 1}: ${this.message}`;
  }
}

export function fail(message: string, at: number): never {
  throw new FilterError(message, at);
}

const choices = new Intl.ListFormat('en-GB', { type: 'disjunction' });

/** As in "a, b or c". */
export const oneOf = (items: Iterable<string>) => choices.format(new Set(items));

const MAX_QUOTED_LENGTH = 40;

/** Some of a user's text, short enough for a message. */
export const excerpt = (text: string) =>
  text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH).toWellFormed()}…` : text;

/** The part of Peggy's errors that is read here. */
interface Mismatch {
  expected: ({ type: 'literal'; text: string } | { type: 'other'; description: string } | { type: 'end' })[];
  location: { start: { offset: number } };
}

const isMismatch = (error: unknown): error is Mismatch => error instanceof ParserError;

function explain({ expected, location }: Mismatch, text: string): never {
  const names = expected.map((each) => {
    if (each.type === 'end') return 'the end';
    return each.type === 'literal' ? `"${each.text}"` : each.description;
  });
  const at = location.start.offset;
  const next = /\S+/.exec(text.slice(at))?.[0];
  fail(`expected ${oneOf(names)}, but found ${next ? excerpt(next) : 'the end'}`, at);
}

export function readSyntax(text: string): Syntax {
  try {
    return parse(text, { maxLevels: MAX_LEVELS, fail });
  } catch (error) {
    if (isMismatch(error)) explain(error, text);
    throw error;
  }
}

/** In the order in which they are written. */
export function writtenComparisons(syntax: Syntax): WrittenComparison[] {
  if ('field' in syntax) return [syntax];
  if ('not' in syntax) return writtenComparisons(syntax.not);
  return ('all' in syntax ? syntax.all : syntax.any).flatMap(writtenComparisons);
}

/** What a string stands for, or a word itself. */
export function contentOf({ kind, text, at }: Token): string {
  let content = text;
  try {
    if (kind === 'string') content = JSON.parse(text);
  } catch {
    fail("expected a string with JSON's escapes, such as \\\\ for a backslash and \\n for a line end", at);
  }
  if (content.includes('\0') || !content.isWellFormed())
    fail('expected text without U+0000 or a lone surrogate', at);
  return content;
}

/** A keyword may be in any case. Undefined for a string. */
export const keywordOf = ({ kind, text }: Token) => (kind === 'word' ? text.toLowerCase() : undefined);

export function unexpected({ text, at }: Token, expected: string): never {
  fail(`expected ${expected}, but found ${excerpt(text)}`, at);
}
