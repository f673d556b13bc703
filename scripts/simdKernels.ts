import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const ID = 'virtual:simd-kernels';
const COMPILER = 'node_modules/assemblyscript/bin/asc.js';
const FLAGS = '-O3 --noAssert --enable simd --runtime stub --importMemory --use abort='.split(' ');

/** Compiling takes seconds, so all builds and test runs share one result for as long as the sources stay the same. */
function compileKernels(): Buffer {
  const hash = createHash('sha256').update(FLAGS.join());
  for (const name of readdirSync('kernels')) hash.update(readFileSync(join('kernels', name)));
  const cached = join('node_modules/.cache/kernels', hash.digest('hex'));
  if (!existsSync(cached)) {
    const partial = `${cached}.${process.pid}`;
    execFileSync(process.execPath, [COMPILER, 'kernels/index.ts', ...FLAGS, '--outFile', partial]);
    renameSync(partial, cached);
  }
  return readFileSync(cached);
}

const binary = compileKernels();

/** Offers the WebAssembly of `kernels/` as a string, so that no build has a file to fetch. */
export const simdKernels = (): Plugin => ({
  name: 'simd-kernels',
  resolveId: (id) => (id === ID ? `\0${ID}` : null),
  load: (id) => (id === `\0${ID}` ? `export default "${binary.toString('base64')}";` : null),
});
