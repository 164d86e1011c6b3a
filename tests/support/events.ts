import { once } from 'node:events';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { createParser } from 'eventsource-parser';
import { assertConforms, assertSchema, contract } from './contract.ts';

/** Opens a stream and collects what arrives, checking each event against the contract. */
export async function openEvents(t, address, headers, query = '', path = '/events') {
  const request = get(`${address}${path}${query}`, { headers, agent: false });
  const [response] = await once(request, 'response');
  const status = response.statusCode;
  assertConforms('GET', path, {
    status,
    headers: response.headers,
    text: status === 200 ? '' : await text(response),
  });

  const stream = { status, response, events: [], raw: '', ended: false, close: () => request.destroy() };
  const parser = createParser({
    onEvent({ id, event, data }) {
      if (event) return stream.events.push({ token: id, event, data });
      assertSchema(
        contract.components.schemas[path === '/events' ? 'Change' : 'Notification'],
        JSON.parse(data),
        'event',
      );
      stream.events.push({ token: id, ...JSON.parse(data) });
    },
  });
  response.setEncoding('utf8').on('error', () => {});
  response.on('data', (chunk) => {
    stream.raw += chunk;
    parser.feed(chunk);
  });
  response.on('close', () => {
    stream.ended = true;
  });
  t.teardown(stream.close);
  return stream;
}
