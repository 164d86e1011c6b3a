// Prepared statements within a scope. Each is compiled once for each kind of reader that it meets.
import { type Compilable, type Expression, type SelectQueryBuilder, sql } from 'kysely';
import type { Database } from '../db/database.ts';
import { type SqlType, typed } from '../db/expressions.ts';
import { outlinedQuery } from '../db/outlined-query.ts';
import {
  type Arg,
  batchedQuery,
  CALL,
  forEachCall,
  preparedQuery,
  type StatementOptions,
} from '../db/prepared.ts';
import { type QueryScope, Scope } from './scope.ts';
import type { Sight } from './sight.ts';

const SIGHT_TYPES = { workspaceId: 'uuid', readerId: 'uuid', keyProjectIds: 'uuid[]' } as const;
type SightValue = keyof typeof SIGHT_TYPES;

const valuesOf = ({ sight }: { sight: Sight }): Record<SightValue, unknown> => ({
  workspaceId: sight.workspaceId,
  readerId: sight.reader?.id,
  keyProjectIds: sight.keyProjectIds,
});

/** A scope's sight, with a parameter in place of each value. */
const withParameters = (
  { sight }: { sight: Sight },
  parameter: (name: SightValue) => Expression<unknown>,
): Sight => ({
  workspaceId: sql<string>`${parameter('workspaceId')}`,
  reader: sight.reader && { id: sql<string>`${parameter('readerId')}`, isGuest: sight.reader.isGuest },
  keyProjectIds: sight.keyProjectIds && sql<string[]>`${parameter('keyProjectIds')}`,
});

/** For a part of an outlined query. */
export function typedSight(scope: { sight: Sight }): Sight {
  const values = valuesOf(scope);
  return withParameters(scope, (name) => typed(SIGHT_TYPES[name], values[name]));
}

type WithSight<Args> = Args & Record<SightValue, unknown>;

function forEachKindOfReader<Args, Result>(
  prepare: (scope: Scope) => (db: Database, args: WithSight<Args>) => Result,
) {
  const statements = new Map<string, ReturnType<typeof prepare>>();
  return (scope: Scope, args: Args) => {
    const run = statements.get(scope.kind) ?? prepare(scope);
    statements.set(scope.kind, run);
    return run(scope.db, Object.assign(valuesOf(scope), args));
  };
}

/** A `preparedQuery` within a scope. */
export function scopedQuery<Args extends object = object>(options?: StatementOptions) {
  return <Row>(build: (scope: QueryScope, arg: Arg<Args>) => Compilable<Row>) =>
    forEachKindOfReader<Args, Promise<Row[]>>((scope) =>
      preparedQuery<WithSight<Args>>(options)((_db, arg) =>
        build(Scope.template(withParameters(scope, arg)), arg),
      ),
    );
}

/** A `batchedQuery` within a scope. */
export function scopedBatchedQuery<Args extends object>(types: Record<keyof Args, SqlType>) {
  return <Tables, From extends keyof Tables, Row>(
    build: (scope: QueryScope, arg: Arg<Args>) => SelectQueryBuilder<Tables, From, Row>,
  ) =>
    forEachKindOfReader((scope) =>
      batchedQuery<WithSight<Args>>({ ...types, ...SIGHT_TYPES })((_db, arg) =>
        build(Scope.template(withParameters(scope, arg)), arg),
      ),
    );
}

/** An `outlinedQuery` within a scope, which may span several workspaces. */
export function scopedOutlinedQuery<Outline, Tables, From extends keyof Tables, Row>(
  build: (scope: QueryScope, outline: Outline) => SelectQueryBuilder<Tables, From, Row>,
) {
  const run = outlinedQuery((_db, [sight, outline]: [Sight, Outline]) =>
    build(Scope.template(sight), outline),
  );
  return (scope: QueryScope, outline: Outline, options: { quick: boolean }) => {
    const sight = typedSight(scope);
    const { workspaceId, workspaceIds } = scope.sight;
    if (workspaceIds) Object.assign(sight, { workspaceId, workspaceIds: typed('uuid[]', workspaceIds) });
    return run(scope.db, [sight, outline], options);
  };
}

/**
 * For the rows that a batch of writes names: one statement for several workspaces, each with its own lists. It is not
 * sent if all the lists are empty. The result gives each workspace's rows, hidden ones too, since the writers differ.
 */
export function queryPerWorkspace<List extends string>(types: Record<List, SqlType>) {
  type Lists = Record<List, string[]>;
  return <Tables, From extends keyof Tables, Row>(
    build: (
      scope: QueryScope,
      arg: (list: List) => Expression<string[]>,
    ) => SelectQueryBuilder<Tables, From, Row>,
  ) => {
    const query = build(Scope.template({ workspaceId: sql.id(CALL, 'workspaceId') }), (list) =>
      sql.id(CALL, list),
    );
    const run = forEachCall({ workspaceId: 'uuid', ...types }, query);
    return async (db: Database, workspaces: { workspaceId: string; args: Lists }[]) => {
      const calls = workspaces
        .filter(({ args }) => Object.values<string[]>(args).some((list) => list.length > 0))
        .map(({ workspaceId, args }) => ({ workspaceId, ...args }));
      const rows = calls.length > 0 ? await run(db, calls) : [];
      return (id: string) =>
        (rows[calls.findIndex(({ workspaceId }) => workspaceId === id)] ?? []).map(
          ({ call: _, ...row }) => row,
        );
    };
  };
}
