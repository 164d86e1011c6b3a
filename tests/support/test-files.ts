// A tap test is a program that reports on itself. tap's own command would add a second or two to each, for coverage
// and process tracking that are not used here.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { Semaphore } from 'async-mutex';

const JOBS = 2;
const TIMEOUT_SECONDS = 600;

/** Prints a line for each file, and the report of a file that failed. Returns the totals of their assertions. */
export async function runTestFiles(files, print = console.log) {
  const jobs = new Semaphore(JOBS);
  const totals = { passed: 0, failed: 0 };
  async function runAndPrint(file) {
    const start = performance.now();
    const { passed, failed, report } = await runFile(file);
    if (failed > 0) print(report);
    print(`${failed > 0 ? 'not ok' : 'ok'} - ${file} # ${((performance.now() - start) / 1000).toFixed(1)} s`);
    totals.passed += passed;
    totals.failed += failed;
  }
  await Promise.all(files.map((file) => jobs.runExclusive(() => runAndPrint(file))));
  return totals;
}

async function runFile(file) {
  const child = spawn(process.execPath, ['--import=tsx', file], {
    env: { ...process.env, TAP_TIMEOUT: String(TIMEOUT_SECONDS) },
    stdio: ['ignore', 'pipe', 'inherit'],
    // For a file that is too stuck to report its own timeout.
    timeout: (TIMEOUT_SECONDS + 30) * 1000,
    killSignal: 'SIGKILL',
  });
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  const summary = /^# \{ total.*/m.exec(output)?.[0] ?? '';
  const count = (word) => Number(new RegExp(`${word}: (\\d+)`).exec(summary)?.[1] ?? 0);
  const passed = count('pass');
  return {
    passed,
    // A file that crashed, or that asserted nothing, has failed too.
    failed: Math.max(count('fail'), status === 0 && passed > 0 ? 0 : 1),
    report: output
      .split('\n')
      .filter((line) => !/^\s*(ok |1\.\.|# Subtest|$)/.test(line))
      .join('\n'),
  };
}
