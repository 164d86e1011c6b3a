import { lookup, Resolver } from 'node:dns/promises';
import { Mutex, withTimeout } from 'async-mutex';

/** Gives a host's addresses. It may reject, or give none, if the name is unknown. */
export type ResolveHost = (name: string) => Promise<string[]>;

const askSystem: ResolveHost = async (name) =>
  (await lookup(name, { all: true })).map(({ address }) => address);

const TIMEOUT_MS = 2000;

/**
 * For names that users choose. The system's lookup blocks one of two threads, so two names whose servers never answer
 * would hold up every other. So it gets only what DNS has no address for, such as a name in /etc/hosts, and one at a time.
 */
export function hostResolver(
  dns: Pick<Resolver, 'resolve4' | 'resolve6'> = new Resolver({ timeout: TIMEOUT_MS, tries: 2 }),
  system = askSystem,
): ResolveHost {
  const systemTurn = withTimeout(new Mutex(), TIMEOUT_MS);
  return async (name) => {
    // Nobody outside runs the name server of a name without a dot.
    if (!name.includes('.')) return system(name);
    const answers = await Promise.allSettled([dns.resolve4(name), dns.resolve6(name)]);
    const addresses = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
    return addresses.length > 0 ? addresses : systemTurn.runExclusive(() => system(name));
  };
}
