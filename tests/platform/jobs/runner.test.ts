import { setImmediate } from 'node:timers/promises';
import t from 'tap';
import { JobRunner } from '../../../src/platform/jobs/runner.ts';
import { until } from '../../support/until.ts';

const HOUR = 3600;
const unexpected = (_job, error) => t.error(error);

t.test('a job runs again at once while it has more to do, and others take turns with it', async (t) => {
  const order = [];
  const job = (name, batches) => ({
    name,
    everySeconds: HOUR,
    async run() {
      order.push(name);
      await setImmediate();
      return --batches > 0;
    },
  });
  await new JobRunner([job('a', 3), job('b', 3), job('c', 3), job('d', 1)], unexpected).runOnce();
  t.strictSame(order.toSorted(), [...'aaabbbcccd']);
  t.equal(order.indexOf('d'), 3, 'the fourth job waits for one batch, and not for a whole job');
});

t.test('at most three batches run at once', async (t) => {
  let [running, most] = [0, 0];
  async function run() {
    most = Math.max(most, ++running);
    await setImmediate();
    running--;
  }
  await new JobRunner(Array(8).fill({ name: 'busy', everySeconds: HOUR, run }), unexpected).runOnce();
  t.equal(most, 3);
});

t.test('a job that fails is reported, and tried again after its pause', async (t) => {
  const failures = [];
  const job = { name: 'flaky', everySeconds: 0.001, run: () => Promise.reject(new Error('away')) };
  const runner = new JobRunner([job], ({ name }, error) => failures.push(`${name}: ${error.message}`));
  runner.start();
  await until(() => failures.length >= 2);
  await runner.stop();
  t.strictSame(failures.slice(0, 2), ['flaky: away', 'flaky: away']);
});

t.test('stopping waits for the running batch, starts no other, and does not wait out a pause', async (t) => {
  const events = [];
  async function run(signal) {
    events.push('began');
    await until(() => signal.aborted);
    events.push('ended');
    return true;
  }
  const runner = new JobRunner([{ name: 'endless', everySeconds: HOUR, run }], unexpected);
  runner.start();
  await until(() => events.length > 0);
  await runner.stop();
  t.strictSame(events, ['began', 'ended']);
});

t.test(
  'leased work runs side by side up to its limit, and one piece that hangs holds up nothing',
  async (t) => {
    const [done, failures] = [[], []];
    let [running, most] = [0, 0];
    const waiting = ['hangs', 'fails', 'a', 'b', 'c'];
    const workOn = (name) => async (signal) => {
      most = Math.max(most, ++running);
      await (name === 'hangs' ? until(() => signal.aborted) : setImmediate());
      running--;
      if (name === 'fails') throw new Error('refused');
      done.push(name);
    };
    const claim = async (limit) => waiting.splice(0, limit).map(workOn);
    const runner = new JobRunner(
      [{ name: 'leased', everySeconds: 0.01, maxAtOnce: 2, claim }],
      (_job, error) => failures.push(error.message),
    );
    runner.start();
    await until(() => done.length === 3);
    waiting.push('later');
    await until(() => done.length === 4);
    await runner.stop();
    t.strictSame(
      { done, failures, most },
      { done: ['a', 'b', 'c', 'later', 'hangs'], failures: ['refused'], most: 2 },
    );
  },
);
