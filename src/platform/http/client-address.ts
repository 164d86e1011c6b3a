import type { FastifyRequest } from 'fastify';
import ipaddr from 'ipaddr.js';

/** The address that rate limits are keyed on. IPv6 is cut to its /64, since one subscriber often has all of it. */
export function clientAddress({ ip }: FastifyRequest): string {
  // Some gateways forward the client's port too, which changes with each connection.
  const text = ip?.replace(/^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/, '$1$2');
  if (!text || !ipaddr.isValid(text)) return 'unknown';
  const address = ipaddr.process(text);
  return address instanceof ipaddr.IPv6 ? `${address.parts.slice(0, 4).join(':')}::/64` : address.toString();
}
