import type { Remote } from 'comlink';
import type { WorkerApi } from './workerApi';

export interface WorkerHandle {
  api: Remote<WorkerApi>;
  terminate(): void;
}

/** Starts a worker, and calls `onDeath` should it crash or vanish. */
export type StartWorker = (onDeath: (cause: string) => void) => WorkerHandle;

/** `served` is the time in milliseconds that the same work has already had. Calls that have had least go first. */
export type Ask = <T>(call: (worker: Remote<WorkerApi>) => Promise<T>, served?: number) => Promise<T>;

/** A piece of work that calls a worker and records the answer. */
export type Job = (ask: Ask) => Promise<void>;

interface Request {
  /** Calls the worker and settles the caller's promise. */
  send(worker: Remote<WorkerApi>): Promise<void>;
  reject(error: unknown): void;
  signal: AbortSignal;
  served: number;
  deaths: number;
}

interface Slot {
  worker: WorkerHandle;
  requests: Set<Request>;
  lastAnswer: number;
}

/** A second request waits in each worker's inbox, so that a busy main thread does not starve it. */
const REQUESTS_PER_WORKER = 2;
const MOST_DEATHS = 3;
const STUCK_AFTER_MILLISECONDS = 1500;

/** Spreads calls over workers. It replaces one that dies, or that is stuck on cancelled work. */
export class Pool {
  readonly capacity: number;
  private readonly start: StartWorker;
  private readonly size: number;
  private working: number;
  private slots: Slot[] = [];
  private queue: Request[] = [];
  private watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(start: StartWorker, size: number) {
    this.start = start;
    this.size = this.working = size;
    this.capacity = size * REQUESTS_PER_WORKER;
  }

  /** Once `signal` aborts, the promise rejects and never brings a result. */
  async ask<T>(call: (worker: Remote<WorkerApi>) => Promise<T>, signal: AbortSignal, served = 0): Promise<T> {
    signal.throwIfAborted();
    const result = await new Promise<T>((resolve, reject) => {
      this.queue.push({
        send: (worker) => call(worker).then(resolve, reject),
        reject,
        signal,
        served,
        deaths: 0,
      });
      this.dispatch();
    });
    signal.throwIfAborted();
    return result;
  }

  /** Keeps the workers busy with `nextJob` until it has none to give and none is under way. */
  async drain(nextJob: () => Job | null, signal: AbortSignal, afterEach?: () => void): Promise<void> {
    const ask: Ask = (call, served) => this.ask(call, signal, served);
    const running = new Set<Promise<unknown>>();
    for (;;) {
      for (let job; running.size < this.capacity && (job = nextJob());) {
        const work: Promise<unknown> = job(ask).then(() => running.delete(work));
        running.add(work);
      }
      if (running.size === 0) return;
      await Promise.race(running);
      signal.throwIfAborted();
      afterEach?.();
    }
  }

  /** Lets one worker rest, so that its core is free for other work. */
  spareCore(isSpared: boolean): void {
    this.working = isSpared ? Math.max(1, this.size - 1) : this.size;
    this.dispatch();
  }

  close(): void {
    clearTimeout(this.watchdog);
    for (const { worker } of this.slots.splice(0)) worker.terminate();
  }

  private dispatch(): void {
    for (const request of this.queue) if (request.signal.aborted) request.reject(request.signal.reason);
    this.queue = this.queue.filter(({ signal }) => !signal.aborted).toSorted((a, b) => a.served - b.served);
    for (let slot; this.queue.length > 0 && (slot = this.freeSlot());)
      this.send(slot, this.queue.splice(0, 1)[0]);
    if (this.slots.some(({ requests }) => requests.size > 0)) {
      this.watchdog ??= setTimeout(() => this.replaceStuck(), STUCK_AFTER_MILLISECONDS / 3);
    }
  }

  private freeSlot(): Slot | undefined {
    const [idlest] = this.slots.slice(0, this.working).toSorted((a, b) => a.requests.size - b.requests.size);
    if (idlest?.requests.size === 0 || this.slots.length >= this.working) {
      return idlest.requests.size < REQUESTS_PER_WORKER ? idlest : undefined;
    }
    const slot: Slot = {
      worker: this.start((cause) => this.handleDeath(slot, cause)),
      requests: new Set(),
      lastAnswer: 0,
    };
    this.slots.push(slot);
    return slot;
  }

  private send(slot: Slot, request: Request): void {
    if (slot.requests.size === 0) slot.lastAnswer = performance.now();
    slot.requests.add(request);
    void request.send(slot.worker.api).then(() => {
      slot.requests.delete(request);
      slot.lastAnswer = performance.now();
      this.dispatch();
    });
  }

  private handleDeath(slot: Slot, cause: string): void {
    if (!this.slots.includes(slot)) return;
    for (const request of slot.requests) {
      if (++request.deaths < MOST_DEATHS) continue;
      slot.requests.delete(request);
      request.reject(new Error(`A worker died ${MOST_DEATHS} times over the same job (${cause}).`));
    }
    this.replace(slot);
  }

  private replaceStuck(): void {
    this.watchdog = undefined;
    for (const slot of this.slots) {
      const [current] = slot.requests;
      if (current?.signal.aborted && performance.now() - slot.lastAnswer > STUCK_AFTER_MILLISECONDS)
        this.replace(slot);
    }
    this.dispatch();
  }

  private replace(slot: Slot): void {
    this.slots = this.slots.filter((other) => other !== slot);
    slot.worker.terminate();
    this.queue.unshift(...slot.requests);
    this.dispatch();
  }
}
