// The protocol's own suite. Its other scenarios need fixture tools, or features that we do not offer.
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import t from 'tap';
import { startApi } from '../support/api.ts';
import { node24Folder } from './support/node24.ts';
import { INTEROP, runTool, temporaryFolder } from './support/tools.ts';

const SCENARIOS = {
  '2025-11-25': ['server-initialize', 'ping', 'tools-list', 'dns-rebinding-protection'],
  '2026-07-28': ['server-stateless', 'tools-list', 'http-header-validation', 'dns-rebinding-protection'],
};

const BASELINE = join(INTEROP, 'support/mcp-baseline.yaml');

const api = await startApi(t);
const address = await api.app.listen({ host: '127.0.0.1', port: 0 });
const { token } = await api.signUp();

// The suite sends no credential.
const proxy = createServer((incoming, outgoing) => {
  const options = {
    method: incoming.method,
    headers: { ...incoming.headers, authorization: `Bearer ${token}` },
  };
  incoming.pipe(
    request(address + incoming.url, options, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    ),
  );
}).listen(0, '127.0.0.1');
await once(proxy, 'listening');
t.teardown(() => proxy.close());

for (const [revision, scenarios] of Object.entries(SCENARIOS)) {
  for (const scenario of scenarios) {
    t.test(`${scenario} in ${revision}`, async (t) => {
      const url = `http://127.0.0.1:${proxy.address().port}/mcp`;
      const args = [
        join(INTEROP, 'node_modules/.bin/conformance'),
        'server',
        '--url',
        url,
        '--scenario',
        scenario,
        '--spec-version',
        revision,
      ];
      const { status, output } = await runTool(
        join(node24Folder(), 'node'),
        [...args, '--expected-failures', BASELINE],
        temporaryFolder(t),
      );
      t.equal(status, 0, 'it passes', { output: output.slice(-6000) });
      t.match(output, /Passed: [1-9]/);
    });
  }
}
