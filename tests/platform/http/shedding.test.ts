import { EventEmitter, once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import t from 'tap';
import { ByteBudget } from '../../../src/lib/byte-budget.ts';
import { KeyedSemaphore } from '../../../src/lib/keyed-semaphore.ts';
import { AcceptQueue, LoadShedder } from '../../../src/platform/http/load-shedder.ts';
import { problemOf } from '../../../src/platform/http/problem.ts';

/** Stops the clock. The returned function moves it on. */
function manualClock(t) {
  let now = 1000;
  performance.now = () => now;
  t.teardown(() => Reflect.deleteProperty(performance, 'now'));
  return (ms) => {
    now += ms;
  };
}

/** A gate for one task at a time, on a clock that its tasks move. */
function gateOnClock(t) {
  const advance = manualClock(t);
  const gate = new KeyedSemaphore(1, 'Busy.', 1000);
  async function run(durationMs) {
    await gate.run('', async () => advance(durationMs));
    return 'served';
  }
  return (durations) =>
    Promise.all(durations.map((duration) => run(duration).catch((error) => problemOf(error).status)));
}

t.test('a long queue of brief tasks is served, also behind one slow task', async (t) => {
  const outcomes = await gateOnClock(t)([5000, ...Array(200).fill(1)]);
  t.strictSame([...new Set(outcomes)], ['served']);
});

t.test("a client's batch of slow tasks is served", async (t) => {
  t.strictSame(await gateOnClock(t)(Array(32).fill(400)), Array(32).fill('served'));
});

t.test('a queue that would take too long is cut short', async (t) => {
  const outcomes = await gateOnClock(t)(Array(100).fill(100));
  // Those of the first second, and those that a second more can serve.
  t.equal(outcomes.filter((outcome) => outcome === 'served').length, 11 + 11);
  t.equal(outcomes.filter((outcome) => outcome === 503).length, 78);
});

t.test('bytes are held until their response closes, and no user gets them all', async (t) => {
  const budget = new ByteBudget(60);
  const first = new EventEmitter();
  const hold = (user, bytes) => budget.hold(user, bytes, new EventEmitter());
  t.strictSame([budget.hold('a', 30, first), hold('a', 1)], [true, false]);
  t.strictSame([hold('b', 30), hold('c', 1)], [true, false]);
  first.emit('close');
  t.ok(hold('c', 30));
});

t.test('only a trickle passes while connections keep coming, but one slow turn is no flood', async (t) => {
  const advance = manualClock(t);
  const server = new EventEmitter();
  const queue = new AcceptQueue(server);
  async function passAfter(turns) {
    for (let turn = 0; turn < turns; turn++) {
      await setImmediate();
      server.emit('connection');
      advance(600);
    }
    return Promise.all([queue.mayPass(), queue.mayPass()]);
  }
  t.strictSame(await passAfter(1), [true, true]);
  t.strictSame(await passAfter(40), [true, false]);
  for (let turn = 0; turn < 3; turn++) await setImmediate();
  t.strictSame(await passAfter(0), [true, true]);
});

t.test(
  "costly reads wait for each other, and hold up neither another workspace's nor a large page",
  async (t) => {
    const shedder = new LoadShedder(new EventEmitter(), () => 0);
    const gate = new EventEmitter();
    const opened = once(gate, 'open');
    const started = [];
    const largePage = (userId, read) =>
      shedder.run({ query: { limit: 100 }, access: { userId } }, { smallPage: 25 }, read);
    const costly = (userId, workspace) =>
      largePage(userId, (queueCostly) =>
        queueCostly(workspace, async () => started.push(workspace) && opened),
      );
    const all = [...'abcdefgh'].map((userId) => costly(userId, 'busy'));
    all.push(costly('i', 'other'));
    t.equal(await largePage('j', async () => 'served'), 'served');
    await setImmediate();
    t.strictSame(started, ['busy', 'busy', 'other']);
    gate.emit('open');
    await Promise.all(all);
    t.equal(started.length, 9);
  },
);
