import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Serves the build with the command itself, on a free port, for as long as `work` takes. */
export async function withServedApp<T>(
  work: (url: string) => Promise<T>,
  command = 'bin/ssk-explorer.js',
): Promise<T> {
  const server = spawn(process.execPath, [command, '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [greeting] = (await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])) as unknown[];
    const url = /http:\S+/.exec(String(greeting));
    if (!url) throw new Error('The server did not start.');
    return await work(url[0]);
  } finally {
    server.kill();
  }
}
