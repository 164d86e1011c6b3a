import { sql } from 'kysely';
import t from 'tap';
import { typed } from '../../../src/platform/db/expressions.ts';
import { outlinedQuery } from '../../../src/platform/db/outlined-query.ts';
import { startApi } from '../../support/api.ts';

const api = await startApi(t);
const QUICK = { quick: true };
const integer = (value) => typed('integer', value);

function countingQuery() {
  const query = outlinedQuery((db, { from, to, direction }) => {
    query.builds++;
    return db.selectFrom(sql`generate_series(${from}, ${to})`.as('n')).select('n').orderBy('n', direction);
  });
  query.builds = 0;
  return query;
}

const numbers = async (query, from, to, direction, options = QUICK) =>
  (await query(api.db, { from, to, direction }, options)).map(({ n }) => n);
const statementCount = () => api.statements.splice(0).filter(({ sql }) => /generate_series/.test(sql)).length;

t.test(
  'a shape is kept from its second use, and each call gets the rows for its own values, in order',
  async (t) => {
    const query = countingQuery();
    for (const direction of ['asc', 'desc']) await numbers(query, integer(0), integer(0), direction);
    statementCount();
    const answers = await Promise.all([
      numbers(query, integer(1), integer(3), 'asc'),
      numbers(query, integer(5), integer(4), 'asc'),
      numbers(query, integer(7), integer(8), 'asc'),
      numbers(query, integer(1), integer(3), 'desc'),
    ]);
    t.strictSame(answers, [[1, 2, 3], [], [7, 8], [3, 2, 1]]);
    t.strictSame({ builds: query.builds, statements: statementCount() }, { builds: 4, statements: 2 });
  },
);

t.test('shapes that come once push out no other, here or in PostgreSQL', async (t) => {
  const query = countingQuery();
  await api.db.connection().execute(async (db) => {
    const run = (to) => query(db, { from: integer(1), to, direction: 'asc' }, QUICK);
    const prepared = async () => (await sql`select name from pg_prepared_statements`.execute(db)).rows;
    for (const _ of 'ab') await run(integer(2));
    const before = await prepared();
    for (let n = 0; n < 600; n++) await run(sql.lit(-n));
    t.strictSame(await prepared(), before);
    query.builds = 0;
    await run(integer(3));
    t.equal(query.builds, 0);
  });
  statementCount();
});

t.test('a call that may be slow has a statement to itself', async (t) => {
  const query = countingQuery();
  const alone = (to) => numbers(query, integer(1), integer(to), 'asc', { quick: false });
  t.strictSame(await Promise.all([alone(1), alone(2)]), [[1], [1, 2]]);
  t.equal(statementCount(), 2);
});

t.test('one value in two places is another shape than two values', async (t) => {
  const query = countingQuery();
  const both = integer(2);
  t.strictSame(await numbers(query, both, both, 'asc'), [2]);
  t.strictSame(await numbers(query, integer(2), integer(4), 'asc'), [2, 3, 4]);
});

t.test('a value that could pass from one request to the next is refused', async (t) => {
  await t.rejects(numbers(countingQuery(), sql`${1}`, integer(2), 'asc'), /must be `typed`/);
  const leaking = outlinedQuery((db) => db.selectNoFrom(integer(1).as('n')));
  await t.rejects(leaking(api.db, {}, QUICK), /must come from the outline/);
});

t.test('text stays text', async (t) => {
  const echo = outlinedQuery((db, values) => db.selectNoFrom([values[0].as('one'), values[1].as('many')]));
  const text = `'"\\{a,b} $1 -- \n😀`;
  const [{ one, many }] = await echo(api.db, [typed('text', text), typed('text[]', [text, 'NULL'])], QUICK);
  t.strictSame([one, many], [text, [text, 'NULL']]);
});
