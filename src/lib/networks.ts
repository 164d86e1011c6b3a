import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;
export type Network = [Address, number];

/** An IPv4 address in IPv6 form would match nothing, because addresses are compared as IPv4. */
const isPlainIpv6 = (text: string) =>
  ipaddr.IPv6.isValid(text) && !ipaddr.IPv6.parse(text).isIPv4MappedAddress();

/** An address, or a range such as 10.0.0.0/8. Short forms such as `10.1` are refused, since they are likely typos. */
export function parseNetwork(text: string): Network | undefined {
  const [address = '', bits] = text.split('/');
  if (!ipaddr.IPv4.isValidFourPartDecimal(address) && !isPlainIpv6(address)) return undefined;
  const range = bits === undefined ? `${address}/${address.includes(':') ? 128 : 32}` : text;
  return ipaddr.isValidCIDR(range) ? ipaddr.parseCIDR(range) : undefined;
}

const isIn = (address: Address, [base, bits]: Network) =>
  address.kind() === base.kind() && address.match(base, bits);

/** The library calls all that it has no name for unicast, but IPv6 has handed out only this range. */
const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** Whether an address is globally routable, or in one of these networks. An IPv4 address in IPv6 form counts as itself. */
export function isGlobalOrIn(text: string, networks: Network[]): boolean {
  // The library would take the obsolete form ::1.2.3.4 for ::ffff:1.2.3.4.
  if (!ipaddr.isValid(text) || /^::\d+\./.test(text)) return false;
  const address = ipaddr.process(text);
  const isGlobal = address.range() === 'unicast' && (address.kind() === 'ipv4' || isIn(address, GLOBAL_IPV6));
  return isGlobal || networks.some((network) => isIn(address, network));
}
