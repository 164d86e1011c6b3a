// What a scenario is given: a folder, clean-up, and a way to report.
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const SCENARIO_LIMIT_MS = 600_000;

export const totals = { passed: 0, failed: 0 };

function check(label, holds, figure = '') {
  totals[holds ? 'passed' : 'failed']++;
  console.log(`  ${holds ? 'ok  ' : 'FAIL'} ${label}${figure === '' ? '' : `: ${figure}`}`);
}

const note = (label, figure) => console.log(`       ${label}: ${figure}`);

function none(label, violations) {
  const examples = violations.length > 0 ? `, such as ${violations.slice(0, 3).join('; ')}` : '';
  check(label, violations.length === 0, `${violations.length}${examples}`);
}

function within(label, times, limit) {
  const sorted = times.toSorted((a, b) => a - b).map((time) => time.toFixed(2));
  const figure =
    times.length > 1 ? `median ${sorted[times.length >> 1]} s, worst ${sorted.at(-1)} s` : `${sorted[0]} s`;
  check(`${label} (limit ${limit} s)`, Number(sorted.at(-1)) <= limit, figure);
}

/** Teardowns run last first, also after an error or a signal, so that no process is left behind. */
export async function runScenario(name, scenario) {
  console.log(`== ${name}`);
  const folder = mkdtempSync(join(tmpdir(), 'taskwright-faults-'));
  // Under root, PostgreSQL runs as another user.
  chmodSync(folder, 0o711);
  const teardowns = [() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 })];
  const teardown = (step) => teardowns.unshift(step);
  const failure = (error) => check('ran to its end', false, error.stack);

  let signal = '';
  let interrupt = null;
  const interrupted = new Promise((_, reject) => {
    interrupt = (cause) => {
      if (typeof cause === 'string') signal = cause;
      reject(cause instanceof Error ? cause : new Error(cause));
    };
  });
  const events = ['SIGINT', 'SIGTERM', 'uncaughtException'];
  for (const event of events) process.on(event, interrupt);
  const limit = setTimeout(interrupt, SCENARIO_LIMIT_MS, new Error('The scenario hung.'));

  await Promise.race([scenario({ folder, teardown, check, note, none, within }), interrupted]).catch(failure);
  clearTimeout(limit);
  while (teardowns.length > 0) await Promise.resolve().then(teardowns.shift()).catch(failure);
  for (const event of events) process.off(event, interrupt);
  if (signal) process.exit(128 + constants.signals[signal]);
}

export const secondsSince = (start) => (performance.now() - start) / 1000;

export async function waitFor(what, condition, seconds = 60) {
  const start = performance.now();
  while (secondsSince(start) < seconds) {
    if (await condition()) return;
    await sleep(10);
  }
  throw new Error(`Waited ${seconds} s for ${what}.`);
}
