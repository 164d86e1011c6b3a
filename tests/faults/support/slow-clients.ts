// Each client resolves to how the service ended it, or to 'kept' if it was still served after `seconds`.
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const LARGE_BODY = Buffer.alloc(900_000, ' ');

const head = (line, user) => `${line} HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer ${user.token}\r\n`;

function open(address) {
  const { hostname, port } = new URL(address);
  const socket = connect(Number(port), hostname).on('error', () => {});
  return { socket, closed: new Promise((resolve) => socket.on('close', resolve)) };
}

/** Keeps sending a byte at a time, which an idle timeout alone would allow for ever. */
async function drip(address, seconds, ...opening) {
  const { socket, closed } = open(address);
  let status = null;
  socket.on('data', (chunk) => {
    status ??= chunk.toString('latin1', 9, 12);
  });
  for (const part of opening) socket.write(part);
  const dripping = setInterval(() => socket.write(' '), 500);
  const outcome = await Promise.race([closed.then(() => status ?? 'closed'), sleep(seconds * 1000, 'kept')]);
  clearInterval(dripping);
  socket.destroy();
  return outcome === 'kept' && status ? `kept after ${status}` : outcome;
}

export const slowHeaders = (address, user, seconds) =>
  drip(address, seconds, `${head('GET /tasks', user)}X-Slow: a`);

export function slowBody(address, user, seconds) {
  const rest = 'Content-Type: application/json\r\nContent-Length: 1000000\r\n\r\n';
  return drip(address, seconds, head('POST /tasks', user) + rest, LARGE_BODY);
}

/** A client that does not read cannot see a close either, so it reads at the end, to learn if it was cut off. */
export async function slowReader(address, user, seconds, path) {
  const { socket, closed } = open(address);
  socket.pause().write(`${head(`GET ${path}`, user)}Connection: close\r\n\r\n`);
  // The stall counts from the response's first bytes, which a busy service may take seconds to send.
  await Promise.race([
    new Promise((resolve) => socket.once('readable', resolve)),
    closed,
    sleep(30_000, null, { ref: false }),
  ]);
  await sleep(seconds * 1000);
  let start = null;
  let received = 0;
  socket.on('data', (chunk) => {
    start ??= chunk.toString('latin1', 0, 4096);
    received += chunk.length;
  });
  socket.setTimeout(5000, () => socket.destroy()).resume();
  await closed;
  if (!start) return 'unanswered';
  if (!start.startsWith('HTTP/1.1 200')) return start.slice(9, 12);
  return received < Number(/content-length: (\d+)/i.exec(start)?.[1]) ? 'closed' : 'kept';
}
