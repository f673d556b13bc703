import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { withServedApp } from '../scripts/served';
import { expect, test } from './app';

// Every test here uses the package as installed from its tarball, away from the checkout.
test.describe.configure({ mode: 'default' });

let folder, user;
// Through a shell, since on Windows npm is a batch file.
const npm = (cwd, line) => execSync(`npm --silent ${line}`, { cwd, encoding: 'utf8' }).trim();
const node = (...args) =>
  execFileSync(process.execPath, args, {
    cwd: user,
    encoding: 'utf8',
    timeout: 60_000,
    env: { ...process.env, FORCE_COLOR: '0' },
  }).trim();

function script(name, source) {
  writeFileSync(join(user, name), source);
  return name;
}

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'ssk-explorer-'));
  // A copy without its scripts, since packing would build again under the other tests.
  const source = join(folder, 'source');
  for (const name of ['bin', 'dist']) cpSync(name, join(source, name), { recursive: true });
  writeFileSync(
    join(source, 'package.json'),
    JSON.stringify({ ...JSON.parse(readFileSync('package.json', 'utf8')), scripts: {} }),
  );
  mkdirSync((user = join(folder, 'user')));
  npm(user, `install --prefix . --offline --no-audit ../source/${npm(source, 'pack')}`);
});

test.afterAll(() => rmSync(folder, { recursive: true }));

test('the command serves', async () => {
  const command = join(user, 'node_modules/ssk-explorer/bin/ssk-explorer.js');
  expect(await withServedApp(async (url) => (await fetch(url)).text(), command)).toContain(
    '<title>SSK Explorer',
  );
});

test('the library gives what the command prints', () => {
  const printed = ['design --nt 5 --rf 3 --rate 3', 'simulate --scheme qam --order 2 --nr 1 --ebn0 10'].map(
    (line) => JSON.parse(npm(user, `exec --offline -- ssk-explorer ${line} --json`)),
  );
  expect(printed[1].points[0].unionBound).toBeCloseTo(0.02327, 5);
  node(
    script(
      'same.mjs',
      `import { deepStrictEqual } from 'node:assert';
      import { design, simulate } from 'ssk-explorer';
      const [designed, simulated] = ${JSON.stringify(printed)};
      deepStrictEqual(design({ nt: 5, rf: 3, rate: 3 }), designed);
      deepStrictEqual({ ...(await simulate({ scheme: 'qam', order: 2, nr: 1, ebn0: 10 })), seconds: 0 }, { ...simulated, seconds: 0 });`,
    ),
  );
});

test('the manual’s examples print what their comments say, and exit by themselves', () => {
  const examples = [...readFileSync('docs/library.md', 'utf8').matchAll(/```js\n(.*?)```/gs)];
  expect(examples.length).toBeGreaterThan(2);
  for (const [, source] of examples) {
    const promised = [...source.matchAll(/\); \/\/ (.*)/g)].map(([, line]) => line);
    expect(node(script('example.mjs', source)).split(/\r?\n/)).toEqual(promised);
  }
});

test('bad input is refused, and an abort ends a long run', () => {
  const source = `import { design, readCurves, simulate, sweep } from 'ssk-explorer';
    const stop = new AbortController();
    const endless = { ebn0: -3, method: 'count', errors: 1e6, 'max-frames': 1e9 };
    for (const call of [
      async () => design({ nt: 99 }),
      async () => design({ antennas: 4 }),
      async () => design(new Map([['nt', 5]])),
      () => sweep({ nt: Object.create(null) }),
      () => simulate({}, { workers: 0 }),
      () => sweep({}, new Map()),
      () => simulate({}, { signal: stop }),
      () => simulate({}, { onProgress: 1 }),
      () => readCurves(new Uint8Array(), 'BER'),
      () => simulate(endless, { signal: stop.signal, onProgress: () => stop.abort(new Error('enough')) }),
    ]) await call().catch((error) => console.log(error.name, error.message));`;
  expect(node(script('refused.mjs', source)).split(/\r?\n/)).toEqual([
    'Refusal nt "99" must be a whole number from 2 to 64.',
    'Refusal "antennas" is not a setting.',
    'Refusal the settings must be an object, such as { nt: 5, rate: 3 }.',
    'Refusal nt must be a number, a text or an array of those.',
    'Refusal workers "0" must be a whole number from 1 to 256.',
    'Refusal the options must be an object, such as { workers: 2 }.',
    'Refusal signal must be an AbortSignal, such as new AbortController().signal.',
    'Refusal onProgress must be a function.',
    "Refusal the options must be an object, such as { y: 'BER' }.",
    'Error enough',
  ]);
});

test('null stands for no options, and for any one of them', () => {
  const source = `import { readCurves, simulate, sweep } from 'ssk-explorer';
    const bytes = new TextEncoder().encode('Eb/N0,BER\\n0,0.12\\n2,0.057');
    for (const options of [null, { workers: null, signal: null, onProgress: null }]) console.log(
      (await simulate({ ebn0: -3 }, options)).points.length,
      (await sweep({ measure: 'power', values: [1, 2, 3] }, options)).points.length,
      (await readCurves(new DataView(bytes.buffer), options && { y: null })).curves[0].points.length,
    );`;
  expect(node(script('null.mjs', source)).split(/\r?\n/)).toEqual(['1 3 2', '1 3 2']);
});

test('its types need no other package, and catch a wrong setting', () => {
  const source = `import { design, simulate } from 'ssk-explorer';
    const rate: number = design({ scheme: 'gssk' }).rate;
    const ser: number | null = (await simulate({ rate, ebn0: [0] })).points[0].ser.value;
    const name: string = (await simulate({ all: true, pin: 'nt:8' })).curves[0].name;
    // @ts-expect-error
    design({ scheme: 'psk', nt: ser ?? 2 });`;
  const tsc = [resolve('node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext'];
  expect(node(...tsc, script('typed.mts', source))).toBe('');
});

test('through a bundler, it simulates in a browser that lacks AbortSignal.any', async ({ page }) => {
  const source = `import { simulate } from 'ssk-explorer';
    delete AbortSignal.any;
    simulate({ scheme: 'qam', order: 2, nr: 1, ebn0: 10 }).then(({ points }) => (document.title = points[0].unionBound.toFixed(5)));`;
  const lib = { entry: script('page.js', source), name: 'page', formats: ['iife'] };
  const [{ output }] = await build({
    root: user,
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib },
  });
  script('bundle.js', output[0].code);
  const html = script('index.html', '<meta charset="utf-8"><script src="bundle.js"></script>');
  await page.goto(pathToFileURL(join(user, html)).href);
  await expect(page).toHaveTitle('0.02327');
});
