import assert from 'node:assert/strict';
import { call } from './measure.ts';

/** Servers write instants in different notations. */
const withInstants = (answer) =>
  JSON.parse(JSON.stringify(answer), (key, value) =>
    key.endsWith('_at') && value ? Date.parse(value) : value,
  );

/** Each server gives a written task its own id, times and position. */
const asWritten = ({ id, created_at, updated_at, completed_at, position, ...rest }) => ({
  ...rest,
  hasCompletionTime: completed_at !== null,
});

function essenceOf({ path, method }, answer) {
  if (method) return asWritten(answer);
  if (path.startsWith('/tasks/groups'))
    return Object.fromEntries(answer.map(({ key, count }) => [key, count]));
  return answer;
}

/** Fails unless a peer with the same rows gives Taskwright's answers. Reads go first, while the rows are the same. */
export async function assertAgreement(ours, peer, requests) {
  const distinct = [...new Map(requests.map((request) => [request.path + request.body, request])).values()];
  for (const request of distinct.toSorted((a, b) => Boolean(a.method) - Boolean(b.method))) {
    const answers = [];
    for (const server of [ours, peer]) {
      const answer = (await call(server, request)).json();
      answers.push(essenceOf(request, withInstants(server.unwrap?.(answer) ?? answer.data ?? answer)));
    }
    assert.deepEqual({ path: request.path, answer: answers[1] }, { path: request.path, answer: answers[0] });
  }
}
