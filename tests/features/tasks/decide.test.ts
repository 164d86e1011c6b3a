// Deciding needs no database: a command sees the rows that were loaded, as the commands before it left them.
import t from 'tap';
import {
  applyChanges,
  createCommand,
  editCommand,
  isEmpty,
} from '../../../src/features/tasks/write/decide.ts';
import { LoadedRows } from '../../../src/features/tasks/write/load.ts';
import { newId } from '../../../src/lib/ids.ts';
import { Rights } from '../../../src/platform/access/rights.ts';
import { hasFields } from '../../support/has-fields.ts';

const SECRET = newId();
const writerWith = (role) => ({
  workspaceId: newId(),
  userId: newId(),
  revision: 1,
  now: '2026-03-05T12:00:00.000Z',
  rights: new Rights({ role, isGuest: false, projectRoles: {} }, new Set([SECRET])),
});
const [admin, member] = [writerWith('admin'), writerWith('member')];

async function batchWithTask(fields = {}) {
  const rows = new LoadedRows();
  rows.referenced.set(`project_id${SECRET}`, SECRET);
  async function run(command, writer = admin) {
    const decision = await command.decide(writer, rows);
    applyChanges(rows, decision.changes);
    return decision;
  }
  const { result } = await run(createCommand([{ title: 'First', ...fields }], () => ['body']));
  return { run, id: result[0].id };
}

t.test('each command builds on those before it, and a refusal or a repeat changes nothing', async (t) => {
  const { run, id } = await batchWithTask();
  hasFields(t, (await run(editCommand(id, { title: 'Second' }))).result, { title: 'Second', version: 2 });
  await t.rejects(run(editCommand(id, { title: 'Lost', completed_at: admin.now })), { kind: 'invalid' });
  const repeat = await run(editCommand(id, { title: 'Second' }));
  t.ok(isEmpty(repeat.changes));
  t.equal(repeat.result.version, 2);
});

t.test('writers in one batch each see their own rows', async (t) => {
  const { run, id } = await batchWithTask({ project_id: SECRET });
  await t.rejects(run(editCommand(id, { title: 'Seen' }), member), { kind: 'not_found' });
  await t.rejects(
    run(
      createCommand([{ title: 'Under it', parent_id: id }], () => []),
      member,
    ),
    { kind: 'invalid' },
  );
});
