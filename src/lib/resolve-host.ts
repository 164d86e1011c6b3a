import { lookup, Resolver } from 'node:dns/promises';

/** Gives a host's addresses. It may reject, or give none, if the name is unknown. */
export type ResolveHost = (name: string) => Promise<string[]>;

const askSystem: ResolveHost = async (name) =>
  (await lookup(name, { all: true })).map(({ address }) => address);

/**
 * For names that users choose. The system's lookup blocks one of two threads, so two names whose servers never answer
 * would hold up every other. It is asked only for what DNS alone does not know, such as a name in /etc/hosts.
 */
export function hostResolver(
  dns: Pick<Resolver, 'resolve4' | 'resolve6'> = new Resolver({ timeout: 2000, tries: 2 }),
  system = askSystem,
): ResolveHost {
  return async (name) => {
    if (!name.includes('.')) return system(name);
    const answers = await Promise.allSettled([dns.resolve4(name), dns.resolve6(name)]);
    const addresses = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
    const isSlow = answers.some(
      (answer) => answer.status === 'rejected' && ['ETIMEOUT', 'ESERVFAIL'].includes(answer.reason.code),
    );
    return addresses.length > 0 || isSlow ? addresses : system(name);
  };
}
