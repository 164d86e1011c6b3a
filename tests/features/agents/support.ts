import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';

export const REVISIONS = { '2025-11-25': {}, '2026-07-28': { versionNegotiation: { mode: 'auto' } } };

/** The official client. Its requests go through `user`, so each answer is held against the contract. */
export async function connect(t, user, options = {}) {
  async function fetch(_url, { method, headers, body }) {
    const {
      status,
      headers: answered,
      text,
    } = await user.send(method, '/mcp', body, Object.fromEntries(new Headers(headers)));
    return new Response(text || null, { status, headers: answered });
  }
  const client = new Client({ name: 'test', version: '1' }, options);
  await client.connect(new StreamableHTTPClientTransport(new URL('http://localhost/mcp'), { fetch }));
  t.teardown(() => client.close());

  const send = (name, given = {}) => client.callTool({ name, arguments: given });
  async function textOf(name, given, shouldFail) {
    const { content, isError } = await send(name, given);
    if (isError !== shouldFail) throw new Error(`${name}: ${content[0].text}`);
    return content[0].text;
  }
  return {
    client,
    send,
    names: async () => (await client.listTools()).tools.map(({ name }) => name),
    call: async (name, given) => JSON.parse(await textOf(name, given, false)),
    refusal: (name, given) => textOf(name, given, true),
  };
}
