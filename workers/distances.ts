import { closestPairs } from '../src/model/schemes/closestPairs';
import { exposeToPage } from './exposeToPage';

const distances = { closestPairs };

export type Distances = typeof distances;

exposeToPage(distances);
