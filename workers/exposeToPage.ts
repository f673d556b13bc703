import { expose } from 'comlink';

/** A worker's side of `launchWorker`. */
export function exposeToPage(api: object): void {
  self.addEventListener('message', ({ ports }) => expose(api, ports[0]), { once: true });
  self.postMessage('started');

  // A browser sends no event when it kills a worker, but it does release the worker's locks.
  // A sandboxed frame has no locks, and does without.
  void navigator.locks
    ?.request(self.name, () => new Promise(() => self.postMessage('locked')))
    .catch(() => {});
}
