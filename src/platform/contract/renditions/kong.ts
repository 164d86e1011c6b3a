import { type ContractDocument, operationsOf } from '../document.ts';
import { gatewayRendition } from './gateway.ts';

/** Kong would otherwise hold these bodies back until they are whole. */
const UNBUFFERED: Record<string, object> = {
  streamEvents: { response_buffering: false },
  streamNotifications: { response_buffering: false },
  exportTasks: { response_buffering: false },
  importTasks: { request_buffering: false },
  createAttachment: { request_buffering: false },
  downloadAttachment: { response_buffering: false },
  downloadLinkedFile: { response_buffering: false },
};

/**
 * The route for /tasks/{id} also matches /tasks/export and its neighbours. decK's converter gives it priority 100,
 * and openapi-2-kong leaves it at 0. This is what decK gives a path without parameters.
 */
const FIXED_PATH = { regex_priority: 200 };

/**
 * The contract for Kong's converters. openapi-2-kong turns each security scheme into a plugin, and has none for a
 * bearer token. The service checks tokens itself, so this names no scheme.
 */
export function kongRendition(contract: ContractDocument, server: string): ContractDocument {
  const document = gatewayRendition(contract, server);
  for (const [path, item] of Object.entries(document.paths)) {
    if (!item) continue;
    delete item.head?.security;
    if (!path.includes('{')) Object.assign(item, { 'x-kong-route-defaults': FIXED_PATH });
  }
  for (const { operation } of operationsOf(document)) {
    delete operation.security;
    const settings = UNBUFFERED[operation.operationId ?? ''];
    // An operation's defaults replace those of its path.
    if (settings) Object.assign(operation, { 'x-kong-route-defaults': { ...FIXED_PATH, ...settings } });
  }
  return { ...document, components: { schemas: document.components?.schemas } };
}
