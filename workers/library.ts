import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { workerApi } from '../src/runs/workerApi';

// The library runs this one script in a thread of Node or in a browser's worker.
const port = globalThis.process?.getBuiltinModule?.('node:worker_threads').parentPort;
expose(workerApi, port ? nodeEndpoint(port) : undefined);
