import { defineConfig, type Plugin } from 'vitest/config';
import { simdKernels } from './scripts/simdKernels.ts';

/**
 * Vitest reads an import through a getter at every use, which halves the speed of the simulator's loops.
 * The model has no cycle and no export that changes, so it can read each import once.
 */
const importsReadOnce: Plugin = {
  name: 'imports-read-once',
  enforce: 'post',
  transform: {
    filter: { id: /\/src\/model\/.*(?<!\.test)\.ts$/ },
    handler: (code) => ({
      code: code.replaceAll(
        /^import (\{.*\}) from ("\..*");/gm,
        (_, names: string, path: string, at: number) =>
          `import * as module${at} from ${path}; const ${names.replaceAll(' as ', ': ')} = module${at};`,
      ),
      // No line moves, so the source map still holds.
      map: null,
    }),
  },
};

export default defineConfig({
  plugins: [simdKernels(), importsReadOnce],
  test: { include: ['src/**/*.test.ts'], testTimeout: 90_000, maxWorkers: '100%' },
});
