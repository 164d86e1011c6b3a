// Finds out how many tasks a term has, where no count is kept: for a range of times, say, or a word.
import type { AliasableExpression, SqlBool } from 'kysely';
import type { Database } from '../../../platform/db/database.ts';
import { literal, unionAll } from '../../../platform/db/expressions.ts';
import { runPrepared } from '../../../platform/db/prepared-query.ts';
import { isInStates, tasksOf } from './build.ts';
import { eb } from './condition.ts';
import type { Resolved } from './resolve.ts';
import type { Term } from './term.ts';

/** Half of them the oldest, and half the newest. */
const SAMPLE_SIZE = 160;

/** Gives these terms their sizes. Counting stops at `most`, so that measuring stays cheap beside reading. */
export async function measure<Query extends Resolved>(
  db: Database,
  query: Query,
  terms: Term[],
  most: number,
): Promise<Query> {
  if (terms.length === 0) return query;
  const limit = Math.ceil(most);
  const counts = terms.map((term, index) => {
    const tasks: AliasableExpression<{ found: SqlBool }> =
      term.on === 'text' ? selectInSample(db, query, term) : selectInIndex(db, query, term, limit);
    return db.selectFrom(tasks.as('found')).select(eb.fn.countAll<number>().as('count')).as(`${index}`);
  });
  const [row] = await runPrepared(db, db.selectNoFrom(counts));

  function withSize(term: Term): Term {
    const count = row?.[`${terms.indexOf(term)}`] ?? undefined;
    if (count === undefined) return term;
    // A word that the sample lacks may still be in other tasks.
    if (term.on === 'text') return { ...term, size: ((count + 0.25) / SAMPLE_SIZE) * query.taskCount };
    return { ...term, size: count < limit ? count : Math.sqrt(limit * query.countInStates) };
  }
  return { ...query, terms: query.terms.map(withSize) };
}

/** It selects no column, so that the index alone can answer. */
const selectInIndex = (db: Database, query: Resolved, { holds }: Term, limit: number) =>
  tasksOf(db, query)
    .select(literal(true).as('found'))
    .where(isInStates(query.states))
    .where(holds)
    .limit(limit);

/** The search index cannot stop early, so it would take long to say that a word is common. */
function selectInSample(db: Database, query: Resolved, { holds }: Term) {
  const ends = (['asc', 'desc'] as const).map((direction) =>
    tasksOf(db, query)
      .select(eb.parens(holds).as('found'))
      .orderBy('id', direction)
      .limit(literal(SAMPLE_SIZE / 2)),
  );
  return db
    .selectFrom(unionAll(ends).as('sample'))
    .select('found')
    .where(({ ref }) => ref('found'));
}
