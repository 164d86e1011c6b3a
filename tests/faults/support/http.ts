import { request } from 'node:http';

const PATIENCE_MS = 45_000;

export const headersFor = (user, key) => ({
  authorization: `Bearer ${user.token}`,
  'content-type': 'application/json',
  ...(key && { 'idempotency-key': key }),
});

/** Never rejects. Without a whole response, the status is the error's code, such as ECONNRESET. */
export function answerTo(outgoing) {
  return new Promise((resolve) => {
    const fail = (error) => resolve({ status: error.code ?? error.message });
    outgoing.setTimeout(PATIENCE_MS, () => outgoing.destroy(new Error('hung')));
    outgoing.on('error', fail).on('response', (response) => {
      let text = '';
      response.setEncoding('utf8').on('error', fail);
      response.on('data', (chunk) => {
        text += chunk;
      });
      response.on('end', () => resolve({ status: response.statusCode, headers: response.headers, text }));
    });
  });
}

/** Much cheaper than fetch, which matters when the client shares its cores with the service. */
export function send(address, agent, { user, method, path, body, key, id }) {
  const { authorization, ...others } = headersFor(user, key);
  const outgoing = request(address + path, {
    method,
    agent,
    headers: { authorization, ...(body && others), ...(id && { 'x-request-id': id }) },
  });
  const answer = answerTo(outgoing);
  outgoing.end(body && JSON.stringify(body));
  return answer;
}

export const isRefusal = ({ status, headers }) => status === 503 && 'retry-after' in headers;

export function tally(statuses) {
  const counts = new Map();
  for (const status of statuses) counts.set(status, (counts.get(status) ?? 0) + 1);
  return [...counts].map(([status, count]) => `${status} × ${count}`).join(', ');
}
