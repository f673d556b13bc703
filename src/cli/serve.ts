import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import sirv from 'sirv';
import { integer, matching } from '../settings/field';
import { Refusal } from '../settings/refusal';
import { readArguments, readFlag } from './arguments';

export const DEFAULT_PORT = 4173;
export const DEFAULT_HOST = '127.0.0.1';

/** Whatever goes wrong with a request ends that request only. */
function serveFiles(folder: string): RequestListener {
  // In dev mode sirv looks a file up on each request, so a rebuild is served without a restart.
  const send = sirv(folder, { dev: true, etag: true });
  return (request, response) => {
    // HTTP lets a server ignore ranges. No file here needs them, and sirv misreads several kinds.
    delete request.headers.range;
    // A sandboxed frame has no origin, so it must be allowed to read even its own scripts.
    response.setHeader('Access-Control-Allow-Origin', '*');
    response.on('pipe', (file) => {
      file.on('error', () => response.destroy());
      response.on('close', () => file.destroy());
    });
    try {
      send(request, response);
    } catch {
      response.destroy();
    }
  };
}

/** Serves the files of `folder` and nothing else. Resolves once it listens. */
export async function serveCommand(args: string[], folder: string): Promise<string> {
  const given = readArguments(args, { valued: ['port', 'host'] });
  const port = readFlag(given, 'port', integer(0, 65_535), DEFAULT_PORT);
  const host = readFlag(given, 'host', matching(/^[\w.:-]+$/, 'a host name or an address'), DEFAULT_HOST);
  const server = createServer(serveFiles(folder));
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? String(error.code) : 'unknown';
    if (code === 'EADDRINUSE')
      throw new Refusal(`port ${port} is taken; choose another with --port, or --port 0 for any free one.`);
    throw new Refusal(`cannot listen on host ${host}, port ${port} (${code}); check --host and --port.`);
  }
  const url = `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
  return `SSK Explorer is at ${url}\n`;
}
