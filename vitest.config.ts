import { defineConfig } from 'vitest/config';
import { simdKernels } from './scripts/simdKernels.ts';

export default defineConfig({
  plugins: [simdKernels()],
  test: { include: ['src/**/*.test.ts'], testTimeout: 90_000, maxWorkers: '100%' },
});
