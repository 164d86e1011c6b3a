import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { percentile } from '../rig.ts';

// Idle connections are dropped here first, or a call could meet one just as its server closes it.
const agent = new Agent({ keepAlive: true, timeout: 30_000 });
export const median = (values) => percentile(values, 0.5);

export function call(server, { user, path, method = 'GET', body }) {
  const headers = { ...server.headersOf(user), ...(body && { 'content-type': 'application/json' }) };
  return new Promise((resolve, reject) => {
    const start = performance.now();
    const sent = request(server.address + encodeURI(path), { method, headers, agent }, async (response) => {
      const bytes = await buffer(response);
      if (response.statusCode >= 300)
        reject(new Error(`${server.name} ${path}: ${response.statusCode} ${bytes}`));
      resolve({ ms: performance.now() - start, json: () => JSON.parse(bytes) });
    });
    sent.on('error', reject).end(body);
  });
}

/** The median time of each of several calls, made in turn and one at a time, so that noise falls on all alike. */
export async function medianTimes(calls, { most = 150, least = 7, seconds = 0.6 } = {}) {
  for (let warmUp = 0; warmUp < 2; warmUp++) for (const each of calls) await each();
  const times = calls.map(() => []);
  const deadline = performance.now() + seconds * 1000;
  for (let round = 0; round < least || (round < most && performance.now() < deadline); round++) {
    for (const [index, each] of calls.entries()) times[index].push((await each()).ms);
  }
  return times.map(median);
}

/** Requests a second from wrk, on 16 connections. Any answer but a success fails the run. */
export async function throughput(rig, server, requests, seconds) {
  const file = join(rig.folder, 'requests');
  const raw = ({ user, path, method = 'GET', body = '' }) => {
    const headers = {
      host: 'bench',
      ...server.headersOf(user),
      ...(body && { 'content-type': 'application/json', 'content-length': Buffer.byteLength(body) }),
    };
    return `${method} ${path} HTTP/1.1\r\n${Object.entries(headers)
      .map((pair) => `${pair.join(': ')}\r\n`)
      .join('')}\r\n${body}\0`;
  };
  writeFileSync(file, requests.map(raw).join(''));
  const flags = [
    '-t1',
    '-c16',
    `-d${seconds}s`,
    '--timeout=10s',
    '-s',
    join(import.meta.dirname, 'requests.lua'),
  ];
  const { stdout } = await promisify(execFile)('wrk', [...flags, server.address, '--', file]);
  assert.doesNotMatch(stdout, /Non-2xx|Socket errors/, `${server.name}: ${stdout}`);
  return Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)[1]);
}

/** Each server's results over `rounds`, taken in turn so that noise falls on all alike. Turn 0 only warms up. */
export async function inTurns(servers, rounds, measure) {
  const results = servers.map(() => []);
  for (let turn = 0; turn <= rounds; turn++) {
    for (const [index, server] of servers.entries()) results[index].push(await measure(server, turn));
  }
  return results.map((each) => each.slice(1));
}

export const round = (value) => Number(value.toPrecision(value >= 1000 ? 4 : 3)).toLocaleString('en');

export function printTable(title, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const names = Object.keys(rows[0]);
  const cell = (value) => (typeof value === 'number' ? round(value) : (value ?? ''));
  console.log(
    [
      `\n${title}\n`,
      line(names),
      line(names.map(() => '---')),
      ...rows.map((row) => line(names.map((name) => cell(row[name])))),
    ].join('\n'),
  );
}
