import { type ContractDocument, operationsOf } from '../document.ts';
import { gatewayRendition } from './gateway.ts';

/** Kong would otherwise hold these bodies back until they are whole. */
const UNBUFFERED: Record<string, object> = {
  streamEvents: { response_buffering: false },
  // The route for /tasks/{id} matches this path too.
  exportTasks: { response_buffering: false, regex_priority: 1 },
  importTasks: { request_buffering: false },
};

/**
 * The contract for Kong's converter, which turns each security scheme into a plugin, and has none for a bearer token.
 * The service checks tokens itself, so this names no scheme.
 */
export function kongRendition(contract: ContractDocument, server: string): ContractDocument {
  const document = gatewayRendition(contract, server);
  for (const item of Object.values(document.paths)) delete item?.head?.security;
  for (const { operation } of operationsOf(document)) {
    delete operation.security;
    const settings = UNBUFFERED[operation.operationId ?? ''];
    if (settings) Object.assign(operation, { 'x-kong-route-defaults': settings });
  }
  return { ...document, components: { schemas: document.components?.schemas } };
}
