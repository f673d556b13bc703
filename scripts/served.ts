import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Serves the build with the command itself, on a free port. */
export async function serveApp(command = 'bin/ssk-explorer.js'): Promise<{ url: string; stop: () => void }> {
  const server = spawn(process.execPath, [command, '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [greeting] = (await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])) as unknown[];
  const url = /http:\S+/.exec(String(greeting));
  if (!url) throw new Error('The server did not start.');
  return { url: url[0], stop: () => void server.kill() };
}

export async function withServedApp<T>(work: (url: string) => Promise<T>, command?: string): Promise<T> {
  const { url, stop } = await serveApp(command);
  try {
    return await work(url);
  } finally {
    stop();
  }
}
