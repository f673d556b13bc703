import { workerApi } from '../src/runs/workerApi';
import { exposeToPage } from './exposeToPage';

exposeToPage(workerApi);
