export interface RunOptions {
  /** Threads to use, from 1 to 256. The default is one for each core. */
  workers?: number;
  /** Aborting it rejects the promise with its reason, and ends the threads. */
  signal?: AbortSignal;
  /** Called with the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
}
