import createFetchClient, { type Client, defaultPathSerializer } from 'openapi-fetch';
import type { paths } from '../../generated/api.ts';
import { ConnectionError, errorOf } from './errors.ts';

export type Fetch = (request: Request) => Promise<Response>;

/** An openapi-fetch client that throws this SDK's errors. */
export function createHttp(baseUrl: string, send: Fetch = (request) => fetch(request)): Client<paths> {
  async function receive(request: Request): Promise<Response> {
    try {
      const response = await send(request);
      const isJson = response.headers.get('content-type')?.startsWith('application/json');
      // Read the body here, so that a truncated response counts as a connection error.
      return isJson && response.body ? new Response(await response.arrayBuffer(), response) : response;
    } catch (cause) {
      throw new ConnectionError(cause);
    }
  }

  return createFetchClient<paths>({
    baseUrl,
    pathSerializer,
    async fetch(request) {
      const response = await receive(request);
      if (!response.ok) throw await errorOf(response);
      return response;
    },
  });
}

/** URLs drop segments such as `..`, which would send the call to another resource. */
function pathSerializer(path: string, values: Record<string, unknown>): string {
  for (const [name, value] of Object.entries(values)) {
    if (/^\.{0,2}$/.test(String(value ?? ''))) throw new TypeError(`"${value}" is not a valid ${name}.`);
  }
  return defaultPathSerializer(path, values);
}
