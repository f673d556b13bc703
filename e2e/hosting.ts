import { once } from 'node:events';
import { createServer } from 'node:http';
import { test as base } from './app';

/** Gives a test a web server of its own. `host.answer` may be replaced while it runs. */
export const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, run) => {
    const server = createServer((request, response) => host.answer(request, response));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { port } = server.address();
    const host = {
      url: `http://127.0.0.1:${port}/`,
      answer: null,
      stop: () => server.close().closeAllConnections(),
      restart: () => once(server.listen(port, '127.0.0.1'), 'listening'),
    };
    await run(host);
    host.stop();
  },
});
