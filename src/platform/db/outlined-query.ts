// A family of queries whose text varies with the request. Each text is built once, and requests share its statement.
import assert from 'node:assert';
import { hash } from 'node:crypto';
import {
  createQueryId,
  isOperationNodeSource,
  type Kysely,
  type OperationNodeSource,
  PostgresQueryCompiler,
  type SelectQueryBuilder,
  sql,
} from 'kysely';
import { LRUCache } from 'lru-cache';
import type { DB } from '../../../generated/tables.ts';
import type { Database } from './database.ts';
import { TypedValue } from './expressions.ts';
import { builder, CALL, forEachCall, inBatches, type StatementOptions } from './prepared.ts';

const MAX_STATEMENTS = 500;
/** A longer statement is never kept, which bounds the memory of this process and of each connection. */
const MAX_KEPT_LENGTH = 32_000;
const QUERY_ID = createQueryId();

/** Writes each value as a column of its call's row, numbered in the order in which the values first appear. */
class CallCompiler extends PostgresQueryCompiler {
  readonly values = new Map<TypedValue, string>();

  textOf(expression: OperationNodeSource): string {
    return this.compileQuery(sql`${expression}`.toOperationNode(), QUERY_ID).sql;
  }

  columns<T>(of: (value: TypedValue) => T): Record<string, T> {
    return Object.fromEntries(Array.from(this.values, ([value, name]) => [name, of(value)]));
  }

  protected override appendValue(value: unknown): void {
    assert(value instanceof TypedValue, 'each value in an outlined query must be `typed`');
    const name = this.values.get(value) ?? `v${this.values.size}`;
    this.values.set(value, name);
    this.append(`${CALL}.${name}`);
  }
}

/**
 * An outline is plain data and small expressions, such as conditions, which are cheap to make beside a whole query.
 * Outlines that differ only in their `typed` values have one statement, so `build` must read nothing but the outline.
 *
 * Users' filters have any number of shapes. So that they cannot push out the statements that are in steady use, here or
 * in PostgreSQL, a statement is kept only when its shape comes a second time.
 *
 * Concurrent calls that are `quick` run as one statement. They wait for each other and fail together, so each value
 * must already be valid for its type.
 */
export function outlinedQuery<Outline, Tables, From extends keyof Tables, Row>(
  build: (db: Kysely<DB>, outline: Outline) => SelectQueryBuilder<Tables, From, Row>,
) {
  function textOf(outline: Outline, compiler: CallCompiler): string {
    const valueCount = compiler.values.size;
    const text = compiler.textOf(build(builder, outline));
    assert.equal(compiler.values.size, valueCount, 'each value must come from the outline');
    return text;
  }
  function prepare(text: string, compiler: CallCompiler, options?: StatementOptions) {
    const types = compiler.columns(({ type }) => type);
    const run = forEachCall(types, sql.raw<Row>(text), options);
    return { run, runInBatch: inBatches(run) };
  }
  const statements = new LRUCache<string, ReturnType<typeof prepare>>({ max: MAX_STATEMENTS });
  const seenOnce = new LRUCache<string, true>({ max: MAX_STATEMENTS });

  function statementFor(shape: string, outline: Outline, compiler: CallCompiler) {
    const text = textOf(outline, compiler);
    const digest = hash('sha256', shape, 'base64');
    if (text.length > MAX_KEPT_LENGTH || !seenOnce.delete(digest)) {
      seenOnce.set(digest, true);
      return prepare(text, compiler, { oneOff: true });
    }
    const statement = prepare(text, compiler);
    statements.set(shape, statement);
    return statement;
  }

  return async (db: Database, outline: Outline, { quick }: { quick: boolean }) => {
    const compiler = new CallCompiler();
    const shape = JSON.stringify(outline, (_key, part: unknown) =>
      isOperationNodeSource(part) ? compiler.textOf(part) : part,
    );
    const statement = statements.get(shape) ?? statementFor(shape, outline, compiler);
    const call = compiler.columns(({ value }) => value);
    return quick ? statement.runInBatch(db, call) : (await statement.run(db, [call])).flat();
  };
}
