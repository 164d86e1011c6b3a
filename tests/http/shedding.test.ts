import { EventEmitter } from 'node:events';
import t from 'tap';
import { ByteBudget } from '../../src/http/byte-budget.ts';
import { Gate } from '../../src/http/gate.ts';

/** A gate for one task at a time, on a clock that its tasks move. */
function gateOnClock(t) {
  let now = 0;
  performance.now = () => now;
  t.teardown(() => Reflect.deleteProperty(performance, 'now'));
  const gate = new Gate(1, 'Busy.', 1000);
  async function run(durationMs) {
    await gate.pass('', async () => {
      now += durationMs;
    });
    return 'served';
  }
  return (durations) => Promise.all(durations.map((duration) => run(duration).catch(({ status }) => status)));
}

t.test('a long queue of brief tasks is served, also behind one slow task', async (t) => {
  const outcomes = await gateOnClock(t)([5000, ...Array(200).fill(1)]);
  t.strictSame([...new Set(outcomes)], ['served']);
});

t.test('a queue that would take too long is cut short', async (t) => {
  const outcomes = await gateOnClock(t)(Array(100).fill(100));
  // Those of the first second, and those that a second more can serve.
  t.equal(outcomes.filter((outcome) => outcome === 'served').length, 11 + 11);
  t.equal(outcomes.filter((outcome) => outcome === 503).length, 78);
});

t.test('bytes are held until their response closes, and no user gets them all', async (t) => {
  const budget = new ByteBudget(90);
  const first = new EventEmitter();
  const hold = (user, bytes) => budget.hold(user, bytes, new EventEmitter());
  t.strictSame([budget.hold('a', 30, first), hold('a', 1)], [true, false]);
  t.strictSame([hold('b', 30), hold('c', 30), hold('d', 1)], [true, true, false]);
  first.emit('close');
  t.ok(hold('d', 30));
});
