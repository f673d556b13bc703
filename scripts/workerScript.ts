import { build, type Plugin } from 'vite';
import { simdKernels } from './simdKernels.ts';

const ID = 'virtual:worker-script';

/** Bundles the library's worker and offers it as a string, which survives whatever bundles the library next. */
export const workerScript = (plugins: Plugin[]): Plugin => ({
  name: 'worker-script',
  resolveId: (id) => (id === ID ? `\0${ID}` : null),
  async load(id) {
    if (id !== `\0${ID}`) return null;
    const [result] = [
      await build({
        configFile: false,
        logLevel: 'warn',
        plugins: [simdKernels(), ...plugins],
        build: { write: false, lib: { entry: 'workers/library.ts', name: 'worker', formats: ['iife'] } },
      }),
    ].flat();
    if (!('output' in result)) throw new Error('The worker did not build.');
    return `export default ${JSON.stringify(result.output[0].code)};`;
  },
});
