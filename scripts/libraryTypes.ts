import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import type { Plugin } from 'vite';

const RELATIVE_IMPORT = /(?<=(?:from |import\()['"])\.[^'"]+/g;

/** Emits the declarations that the library's entry reaches, with the file extensions that Node's resolution needs. */
export const libraryTypes: Plugin = {
  name: 'library-types',
  generateBundle() {
    const folder = mkdtempSync(join(tmpdir(), 'ssk-explorer-'));
    try {
      const flags = [
        '--noEmit',
        'false',
        '--declaration',
        '--emitDeclarationOnly',
        '--noCheck',
        '--rootDir',
        '.',
      ];
      execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags, '--outDir', folder], {
        stdio: 'inherit',
      });
      const reached = new Set(['library/index']);
      for (const name of reached) {
        const source = readFileSync(join(folder, 'src', `${name}.d.ts`), 'utf8').replaceAll(
          RELATIVE_IMPORT,
          (path) => {
            reached.add(posix.join(posix.dirname(name), path));
            return `${path}.js`;
          },
        );
        this.emitFile({ type: 'asset', fileName: `types/${name}.d.ts`, source });
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};
