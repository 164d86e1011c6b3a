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

const keepLatest = () => fetch('/').then(keep);

/** Every address of the app has the same page. The network comes first, so that a new build shows at once. */
async function page(event: FetchEvent): Promise<Response> {
  const answer = fetch(event.request);
  const patience = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([answer.catch(() => undefined), patience]);
  if (!response || response.status >= 500) return (await kept('/')) ?? answer;
  event.waitUntil(keepLatest());
  return response;
}

self.addEventListener('install', (event) => event.waitUntil(keepLatest()));

self.addEventListener('fetch', (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (origin !== location.origin) return;
  if (event.request.mode === 'navigate') event.respondWith(page(event));
  else if (pathname.startsWith('/assets/'))
    event.respondWith(kept(pathname).then((file) => file ?? fetch(event.request)));
});

export {};
