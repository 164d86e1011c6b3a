interface Locks {
  request(name: string, options: { signal?: AbortSignal }, work: () => Promise<void>): Promise<unknown>;
}

/** Runs the work while no other tab runs any of that name. Only browsers have these locks, and only on HTTPS or loopback. */
export async function inOneTab(name: string, work: () => Promise<void>, signal?: AbortSignal): Promise<void> {
  const { navigator }: { navigator?: { locks?: Locks } } = Object(globalThis);
  await (navigator?.locks ? navigator.locks.request(name, { signal }, work) : work());
}
