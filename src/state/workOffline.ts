/** Registers the service worker, which keeps a copy of the app for when there is no network. */
export async function workOffline(): Promise<void> {
  if (import.meta.env.DEV || import.meta.env.MODE === 'single') return;
  try {
    await navigator.serviceWorker.register('./sw.js');
  } catch {
    // Plain HTTP, a sandboxed frame and some private windows allow none. The app then needs its server.
  }
}
