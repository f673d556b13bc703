import { expect, test } from 'vitest';
import { simd } from '../kernels/simd';
import { gammaConstant, Random } from './random';
import { BLOCK } from './xoshiro';
import { fillNormals, plainZigguratBlock } from './ziggurat';

test('the kernels load where WebAssembly is allowed', () => {
  expect(simd).not.toBeNull();
});

test('the kernel and the plain loop draw the same normals', () => {
  const [fast, plain] = [undefined, plainZigguratBlock].map((kernel) => {
    const [state, source] = [Int32Array.of(1, 2, 3, 4), new Random([5, 6, 7, 8])];
    return Array.from({ length: 50 }, () => {
      const block = new Float64Array(BLOCK);
      fillNormals(state, source, block, kernel);
      return block.join();
    });
  });
  expect(fast).toEqual(plain);
});

test('normals drawn in bulk are those drawn one by one', () => {
  const [bulk, single] = [new Random([1, 2, 3, 4]), new Random([1, 2, 3, 4])];
  const filled = new Float64Array(1500);
  bulk.fillComponents(filled, 0, 7);
  bulk.fillComponents(filled, 7);
  expect(filled).toEqual(filled.map(() => single.component()));
});

// Erlang's distribution: P[X ≤ x] = 1 − exp(−x)·Σ x^k / k!, over k below the shape.
test.each([
  [1, 0.05, 0.048771],
  [1, 3, 0.950213],
  [4, 1, 0.018988],
  [4, 8, 0.95762],
])('Gamma(%i) is at most %d with probability %d', (shape, x, chance) => {
  const [random, draws] = [new Random([1, 2, 3, shape]), 400_000];
  const [roots, shapes] = [new Float64Array(draws), new Float64Array(draws).fill(shape)];
  random.fillGammaRoots(roots, shapes, shapes.map(gammaConstant));
  const below = roots.filter((root) => root * root <= x).length;
  expect(Math.abs(below / draws - chance)).toBeLessThan(4 * Math.sqrt((chance * (1 - chance)) / draws));
});
