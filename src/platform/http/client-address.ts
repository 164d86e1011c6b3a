import type { FastifyRequest } from 'fastify';
import ipaddr from 'ipaddr.js';

/** The address that limits count against. One subscriber commonly has a whole IPv6 /64. */
export function clientAddress({ ip }: FastifyRequest): string {
  // Some gateways forward the client's port too, which changes with each connection.
  const text = ip?.replace(/^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/, '$1$2');
  if (!text || !ipaddr.isValid(text)) return 'unknown';
  const address = ipaddr.process(text);
  return address instanceof ipaddr.IPv6 ? `${address.parts.slice(0, 4).join(':')}::/64` : address.toString();
}
