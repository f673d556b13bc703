import { plainAddCompareSelect, ViterbiDecoder } from '../src/model/fec/viterbi';
import * as posterior from '../src/model/information/posteriorSums';
import {
  columnProducts,
  kernelMatrix,
  plainColumnProducts,
  strideFor,
} from '../src/model/kernels/columnProducts';
import { Random } from '../src/model/random/random';
import { BLOCK } from '../src/model/random/xoshiro';
import { fillNormals, plainZigguratBlock } from '../src/model/random/ziggurat';
import { isWanted, median, repeat, round, type Row } from './measure';

/** A kernel that gains less than this is not worth a second copy of its loop. */
const LEAST_GAIN = 1.2;

const random = new Random([1, 2, 3, 4]);

function normals(isPlain: boolean): () => void {
  const [state, block] = [Int32Array.of(5, 6, 7, 8), new Float64Array(BLOCK)];
  return () => fillNormals(state, random, block, isPlain ? plainZigguratBlock : undefined);
}

const matrix = kernelMatrix();

function products(isPlain: boolean): () => void {
  random.fillComponents(matrix);
  const multiply = isPlain ? plainColumnProducts : columnProducts;
  return () => {
    for (let row = 0; row < 64; row++) multiply(matrix, strideFor(64), row, row, 64 - row);
  };
}

function decoding(isPlain: boolean): () => void {
  const block = new Uint8Array(2000).map(() => random.bits(1));
  const decoder = new ViterbiDecoder(block.length, isPlain ? plainAddCompareSelect : undefined);
  return () => void decoder.decode(block);
}

function posteriorSums(isPlain: boolean): () => void {
  const { distances } = posterior.symbolArrays;
  distances.forEach((_, symbol) => (distances[symbol] = symbol / 32));
  const score = isPlain ? posterior.plainScoreSymbols : posterior.scoreSymbols;
  const weigh = isPlain ? posterior.plainWeighSymbols : posterior.weighSymbols;
  return () => void weigh(1024, score(1024, 1, 1));
}

function callsIn(milliseconds: number, work: () => void): number {
  let calls = 0;
  for (const end = performance.now() + milliseconds; performance.now() < end; calls++)
    for (let i = 0; i < 10; i++) work();
  return calls;
}

const KERNELS = {
  'normals, 512 at a time': normals,
  'the products of a 64×64 factorisation': products,
  'decoding 2,000 bits': decoding,
  'the posterior of 1,024 symbols': posteriorSums,
};

export async function* kernels(): AsyncGenerator<Row> {
  for (const [name, prepare] of Object.entries(KERNELS)) {
    if (!isWanted('kernels', name)) continue;
    const [kernel, plain] = [prepare(false), prepare(true)];
    const gain = median(await repeat(9, () => callsIn(50, kernel) / callsIn(50, plain)));
    yield {
      what: `a kernel, ${name}`,
      measured: `${round(gain, 2)}× its plain loop`,
      target: `≥ ${LEAST_GAIN}×`,
      met: gain >= LEAST_GAIN,
    };
  }
}
