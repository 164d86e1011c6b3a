import t from 'tap';
import { assertConforms } from '../../support/contract.ts';

const headers = { 'x-request-id': '1', 'content-type': 'application/json' };
const lies = [
  { status: 418, message: /undeclared status/ },
  { headers: { ...headers, 'content-type': 'text/plain' }, message: /undeclared media type/ },
  { headers: { ...headers, location: '/' }, message: /undeclared location/ },
  { status: 429, message: /no retry-after/ },
  { text: '{}', message: /required property 'status'/ },
  { text: '{"status":"ok","extra":1}', message: /additional properties/ },
];
for (const { message, ...lie } of lies) {
  t.throws(
    () => assertConforms('GET', '/health', { status: 200, headers, text: '{"status":"ok"}', ...lie }),
    message,
  );
}
