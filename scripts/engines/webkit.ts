import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { findOnPath } from '../browser';
import { until, WINDOW, type Driver } from './tab';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK has Safari's engine. It speaks plain WebDriver, and has no headless mode, so it runs in Xvfb. */
export async function startWebKit(): Promise<Driver> {
  if (!findOnPath(['WebKitWebDriver']) || !findOnPath(['xvfb-run']))
    throw new Error('No WebKit found. On Debian, install webkit2gtk-driver, xvfb and xauth.');
  const port = await freePort();
  const screen = '--server-args=-screen 0 1600x1000x24';
  // In a group of its own, the display and the browser can be stopped with it.
  const { pid } = spawn('xvfb-run', ['--auto-servernum', screen, 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const stop = (): unknown => pid && process.kill(-pid);

  async function send(path: string, body?: object, method = body ? 'POST' : 'GET'): Promise<unknown> {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = (await response.json()) as { value: unknown };
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${JSON.stringify(value)}`);
    return value;
  }

  try {
    await until('WebKitWebDriver', () => send('/status'));
    const { sessionId, capabilities } = (await send('/session', { capabilities: {} })) as {
      sessionId: string;
      capabilities: { browserVersion: string };
    };
    const session = `/session/${sessionId}`;
    const act = (type: string, actions: object[]): Promise<unknown> =>
      send(`${session}/actions`, { actions: [{ type, id: type, actions }] });
    await send(`${session}/window/rect`, WINDOW);
    return {
      name: `WebKitGTK ${capabilities.browserVersion}`,
      goto: (url) => send(`${session}/url`, { url }),
      evaluate: (expression) => send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      drag(path) {
        const [first, ...rest] = path.map(([x, y]) => ({ type: 'pointerMove', x, y, duration: 50 }));
        return act('pointer', [
          first,
          { type: 'pointerDown', button: 0 },
          ...rest,
          { type: 'pointerUp', button: 0 },
        ]);
      },
      type: (text) =>
        act(
          'key',
          text.split('').flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }))),
        ),
      close: () => send(session, undefined, 'DELETE').finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
