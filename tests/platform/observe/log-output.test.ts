import t from 'tap';
import { LogOutput } from '../../../src/platform/observe/log-output.ts';
import { until } from '../../support/until.ts';

function logWithSink() {
  const state = { dropped: 0, writes: [] };
  const log = new LogOutput(
    (count) => {
      state.dropped += count;
    },
    (batch, done) => state.writes.push({ text: batch.toString(), done }),
  );
  return { log, state, nextWrite: () => until(() => state.writes.shift()) };
}

t.test('lines that fail are counted, and the next begin a line of their own', async (t) => {
  const { log, state, nextWrite } = logWithSink();
  for (const line of ['a\n', 'b\n']) log.write(line);
  (await nextWrite()).done(new Error('ENOSPC'));
  log.write('c\n');
  t.equal((await nextWrite()).text, '\nc\n');
  t.equal(state.dropped, 2);
});

t.test('behind a stalled write, each line is either kept or counted', async (t) => {
  const { log, state, nextWrite } = logWithSink();
  log.write('first\n');
  const stalled = await nextWrite();
  for (let n = 0; n < 10_000; n++) log.write(`${'a'.repeat(1023)}\n`);
  stalled.done();
  t.equal((await nextWrite()).text.length, 4096 * 1024);
  t.equal(state.dropped, 10_000 - 4096);
});

t.test('the limit counts bytes, and not characters', async (t) => {
  const { log, state, nextWrite } = logWithSink();
  const line = `${'語'.repeat(341)}\n`;
  for (let n = 0; n < 5000; n++) log.write(line);
  t.equal((await nextWrite()).text, line.repeat(4096));
  t.equal(state.dropped, 5000 - 4096);
});
