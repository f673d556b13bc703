import { wrap, type Remote } from 'comlink';

/** One worker script, as Vite's `?worker&inline` and `?worker&url` give it. */
export interface Script {
  InlineWorker: new (options: { name: string }) => Worker;
  workerUrl: string;
}

/**
 * An inline worker starts from a disk, in a sandboxed frame and with the network lost. Only a host's content
 * security policy refuses it, and from then on workers start from their file.
 */
let isInlineRefused = false;

export function launchWorker<Api>(
  { InlineWorker, workerUrl }: Script,
  onDeath: (cause: string) => void,
): { api: Remote<Api>; terminate: () => void } {
  const name = `ssk-explorer ${Math.random()}`;
  // Calls wait in the channel until a worker has started, so a refused one loses none.
  const { port1, port2 } = new MessageChannel();
  let worker: Worker | undefined;
  let state: 'starting' | 'started' | 'ended' = 'starting';

  function launch(isInline: boolean): void {
    function fail(cause: string): void {
      if (state !== 'starting' || !isInline || import.meta.env.MODE === 'single') return onDeath(cause);
      isInlineRefused = true;
      launch(false);
    }
    try {
      worker = isInline ? new InlineWorker({ name }) : new Worker(workerUrl, { name });
    } catch (error) {
      queueMicrotask(() => fail(String(error)));
      return;
    }
    worker.addEventListener('error', (event) => fail(event.message || 'it failed to start'));
    worker.addEventListener('message', ({ data }) => {
      // The worker holds this lock for life.
      if (data === 'locked') void navigator.locks.request(name, () => onDeath('the browser ended it'));
      if (data !== 'started') return;
      state = 'started';
      worker?.postMessage(null, [port2]);
    });
  }

  launch(!isInlineRefused);
  return {
    api: wrap<Api>(port1),
    terminate() {
      state = 'ended';
      worker?.terminate();
      port1.close();
    },
  };
}
