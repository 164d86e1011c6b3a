import { sql } from 'kysely';
import t from 'tap';
import { connect } from '../../../src/platform/db/database.ts';
import { preparedQuery } from '../../../src/platform/db/prepared.ts';
import { createDatabase } from '../../support/database.ts';

const db = connect(await createDatabase(t), { poolSize: 1 });
t.teardown(() => db.destroy());

const selectMode = () => db.selectNoFrom(sql`current_setting(${'plan_cache_mode'})`.as('mode'));
const runPrepared = (on, query) => preparedQuery()(() => query)(on, {});
const preparedMode = async (on = db) => (await runPrepared(on, selectMode()))[0].mode;
const plainMode = async () => (await selectMode().execute())[0].mode;

t.test('only prepared statements are planned without their values, also after a rollback', async (t) => {
  t.strictSame(
    [await preparedMode(), await plainMode(), await preparedMode()],
    ['force_generic_plan', 'auto', 'force_generic_plan'],
  );
  await plainMode();
  const tx = await db.startTransaction().execute();
  await preparedMode(tx);
  await tx.rollback().execute();
  t.equal(await preparedMode(), 'force_generic_plan');
});

t.test('a connection keeps one statement for each text, and not too many', async (t) => {
  const kept = async () => (await sql`select from pg_prepared_statements`.execute(db)).rows.length;
  const run = (shape, value) => runPrepared(db, db.selectNoFrom(sql`${value}::integer`.as(`shape${shape}`)));
  const before = await kept();
  t.strictSame([await run(0, 1), await run(0, 2)], [[{ shape0: 1 }], [{ shape0: 2 }]]);
  t.equal(await kept(), before + 1);
  for (let shape = 1; shape <= 400; shape++) await run(shape, shape);
  t.ok((await kept()) <= 150);
});
