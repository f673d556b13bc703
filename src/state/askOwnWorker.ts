import type { Remote } from 'comlink';
import { launchWorker, type Script } from './launchWorker';

/** Makes one call in a worker of its own, which ends with the call or with `signal`. */
export function askOwnWorker<Api, Result>(
  script: Script & { name: string },
  call: (api: Remote<Api>) => Promise<Result>,
  signal: AbortSignal,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const worker = launchWorker<Api>(script, (cause) =>
      reject(new Error(`The ${script.name} stopped: ${cause}.`)),
    );
    // This holds on to the whole worker: comlink closes the channel of a proxy that is collected, even in a call.
    const end = (): void => worker.terminate();
    signal.addEventListener('abort', end);
    call(worker.api).then(resolve, reject).finally(end);
  });
}
