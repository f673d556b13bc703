import { getCacheKeyForURL, matchPrecache, precache, type PrecacheEntry } from 'workbox-precaching';

interface FetchEvent {
  request: Request;
  respondWith(response: Promise<Response>): void;
}

/** The part of a service worker's scope that is used here. Its full types clash with the page's. */
declare const self: {
  __WB_MANIFEST: PrecacheEntry[];
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate', listener: () => void): void;
  addEventListener(type: 'fetch', listener: (event: FetchEvent) => void): void;
};

/** A connection that neither answers nor fails in this time counts as none. */
const PATIENCE_MILLISECONDS = 5000;

async function fromServerOrCache(request: Request, file: string): Promise<Response> {
  const answer = fetch(request, { cache: 'no-cache' });
  // A host in trouble answers with a page of its own, which is no better than silence.
  const usable = answer.then(
    (response) => (response.status < 500 ? response : null),
    () => null,
  );
  const silence = new Promise<null>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS, null));
  return (await Promise.race([usable, silence])) ?? (await matchPrecache(file)) ?? answer;
}

async function fromCacheOrServer(request: Request, file: string): Promise<Response> {
  return (await matchPrecache(file)) ?? fetch(request);
}

precache(self.__WB_MANIFEST);
self.addEventListener('install', () => void self.skipWaiting());
self.addEventListener('activate', () => void self.clients.claim());

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  const file = origin + pathname.replace(/\/$/, '/index.html');
  const cacheKey = getCacheKeyForURL(file);
  // The folder may hold other pages too, and those are none of the app's business.
  if (!cacheKey || !['GET', 'HEAD'].includes(request.method)) return;
  // A file needs no revision in its key if its name holds a hash, and then the server has nothing else to say.
  event.respondWith((cacheKey === file ? fromCacheOrServer : fromServerOrCache)(request, file));
});
