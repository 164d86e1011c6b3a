// Keeps webhooks and Web Push from reaching the operator's own network.
import { isIP, type LookupFunction } from 'node:net';
import { invalidAt } from '../../lib/errors.ts';
import { isGlobalOrIn, type Network, parseNetwork, type ResolveHost } from '../../lib/networks.ts';
import { commaSeparated } from '../../platform/config.ts';

export class AddressRefused extends Error {}

const hostOf = (url: URL) => url.hostname.replace(/^\[|\]$/g, '');

export class AddressGuard {
  private readonly networks: Network[];

  constructor(
    allowed: string,
    private readonly resolveHost: ResolveHost,
  ) {
    this.networks = commaSeparated(allowed).flatMap((text) => {
      const network = parseNetwork(text);
      return network ? [network] : [];
    });
  }

  /** An unknown name gets the same answer as a private one, so that nobody can probe for internal names. */
  async requireAllowed(url: string, field = 'url'): Promise<void> {
    if ((await this.allowedAddresses(hostOf(new URL(url)))).length > 0) return;
    throw invalidAt(
      ['body', field],
      'address',
      'must lead to a public address, or to one that the operator has allowed',
    );
  }

  /** Node connects to an address in a URL without calling `lookup`. */
  refusesLiteral(url: URL): boolean {
    const host = hostOf(url);
    return isIP(host) !== 0 && !isGlobalOrIn(host, this.networks);
  }

  /** The connection uses the very addresses that were checked, so a name cannot change in between. */
  readonly lookup: LookupFunction = (name, { all }, answer) => {
    void this.allowedAddresses(name).then((allowed) => {
      const addresses = allowed.map((address) => ({ address, family: isIP(address) }));
      const [first] = addresses;
      if (!first) answer(new AddressRefused(), []);
      else answer(null, all ? addresses : first.address, first.family);
    });
  };

  private async allowedAddresses(host: string): Promise<string[]> {
    const addresses = isIP(host) ? [host] : await this.resolveHost(host).catch(() => []);
    return addresses.filter((address) => isGlobalOrIn(address, this.networks));
  }
}
