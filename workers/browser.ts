import { expose } from 'comlink';
import { workerApi } from '../src/runs/workerApi';

expose(workerApi);

// A browser sends no event when it kills a worker, but it does release the worker's locks.
void navigator.locks?.request(self.name, () => new Promise(() => self.postMessage('alive'))).catch(() => {});
