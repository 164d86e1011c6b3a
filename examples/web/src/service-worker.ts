// Keeps the app's own files, so that it starts without a network. The store keeps the data.
declare const self: ServiceWorkerGlobalScope;

const CACHE = 'app';
const PATIENCE_MS = 2000;

/** Stores a page with the files that it names, and then drops those of earlier builds. */
async function keep(page: Response): Promise<void> {
  if (!page.ok) return;
  const cache = await caches.open(CACHE);
  const paths: string[] = (await page.clone().text()).match(/\/assets\/[^"]+/g) ?? [];
  for (const path of paths) if (!(await cache.match(path, { ignoreVary: true }))) await cache.add(path);
  await cache.put('/', page);
  for (const request of await cache.keys())
    if (!['/', ...paths].includes(new URL(request.url).pathname)) await cache.delete(request);
}

const kept = (path: string) => caches.match(path, { ignoreVary: true });

/** Every address of the app has the same page. The network comes first, so that a new build shows at once. */
async function page(event: FetchEvent): Promise<Response> {
  try {
    const response = await fetch('/', { signal: AbortSignal.timeout(PATIENCE_MS) });
    event.waitUntil(keep(response.clone()));
    return response.ok ? response : ((await kept('/')) ?? response);
  } catch {
    return (await kept('/')) ?? fetch(event.request);
  }
}

self.addEventListener('install', (event) => event.waitUntil(fetch('/').then(keep)));

self.addEventListener('fetch', (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (origin !== location.origin) return;
  if (event.request.mode === 'navigate') event.respondWith(page(event));
  else if (pathname.startsWith('/assets/'))
    event.respondWith(kept(pathname).then((file) => file ?? fetch(event.request)));
});

export {};
