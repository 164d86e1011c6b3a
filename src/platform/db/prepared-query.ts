import {
  type Compilable,
  type CompiledQuery,
  DummyDriver,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type RawBuilder,
  sql,
} from 'kysely';
import type { DB } from '../../../generated/tables.ts';

export const postgresSyntax = {
  createAdapter: () => new PostgresAdapter(),
  createIntrospector: (db: Kysely<unknown>) => new PostgresIntrospector(db),
  createQueryCompiler: () => new PostgresQueryCompiler(),
};

/** Builds queries and cannot run them. */
const builder = new Kysely<DB>({ dialect: { ...postgresSyntax, createDriver: () => new DummyDriver() } });

interface Handling {
  name: string;
  /**
   * For a statement in a transaction that returns nothing. It travels with the next one, or with the commit, which
   * saves a round trip. An error that it causes is thrown from there.
   */
  deferred?: true;
}

const handlings = new WeakMap<object, Handling>();
let statementCount = 0;

export const handlingOf = (compiled: CompiledQuery) => handlings.get(compiled.query);

class Slot<Args> {
  constructor(readonly key: keyof Args) {}
}

export type Arg<Args> = <Key extends keyof Args>(key: Key) => RawBuilder<Args[Key]>;

/**
 * A query that Kysely compiles once and PostgreSQL plans once for each connection. Use it where one plan
 * suits every value: the plan for a small workspace will serve the largest too.
 */
export function preparedQuery<Args>(options: Pick<Handling, 'deferred'> = {}) {
  return <Row>(build: (db: Kysely<DB>, arg: Arg<Args>) => Compilable<Row>) => {
    const compiled = build(builder, (key) => sql`${new Slot<Args>(key)}`).compile();
    handlings.set(compiled.query, { ...options, name: `taskwright_${++statementCount}` });

    return async (db: Kysely<DB>, args: Args): Promise<Row[]> => {
      const fill = (slot: Slot<Args>) => args[slot.key];
      const parameters = compiled.parameters.map((value) => (value instanceof Slot ? fill(value) : value));
      const { rows } = await db.executeQuery<Row>({ ...compiled, parameters });
      return rows;
    };
  };
}
