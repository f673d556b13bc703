import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { workerApi } from '../src/runs/workerApi';

if (parentPort) expose(workerApi, nodeEndpoint(parentPort));
