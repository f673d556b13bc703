import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { relative } from 'node:path';
import { expect, test } from '@playwright/test';
import { withServedApp } from '../scripts/served';

const run = (line) =>
  spawnSync(process.execPath, ['bin/ssk-explorer.js', ...line.split(' ')], {
    encoding: 'utf8',
    timeout: 60_000,
    env: {},
  });
const PAPER = '--noise paper --mapping huffman --energy achieved';
const json = (line) => JSON.parse(run(`${line} --json`).stdout);

test('design gives Table III in the documented form, from flags or a link', () => {
  const report = json(`design --nt 5 --rf 3 --rate 3 ${PAPER}`);
  expect(report).toMatchObject({
    rate: 2.90625,
    power: 1.25,
    size: 15,
    rfChains: 3,
    spectrum: { 1: 5, 3: 10 },
    capacity: expect.closeTo(3.9069, 4),
    optimum: { beta: expect.closeTo(0.2703, 4), power: expect.closeTo(1.255, 4) },
  });
  expect(report.table[0]).toEqual({ bits: '00', symbol: '00001' });
  expect(json('design --link https://example.org/#v=1&view=frame&nt=5&rf=3&rate=2 --rate=3')).toEqual(report);
  expect(json('design --nt 64 --rate 40 --mapping huffman')).toMatchObject({
    size: '9223372036854775808',
    table: null,
  });
});

test('simulate gives the same digits on 1, 2 and 4 workers', () => {
  const [one, ...more] = [1, 2, 4].map(
    (workers) => json(`simulate --rf 3 --ebn0 -6:3:3 ${PAPER} --workers ${workers}`).points,
  );
  expect(more).toEqual([one, one]);
  expect(one.map(({ method }) => method)).toEqual(['count', 'rare', 'rare', 'rare']);
  expect(one[1].unionBound).toBeCloseTo(0.00257, 5);
});

test('counting at 30 dB ends at max-frames, and says so in every format', () => {
  const line = 'simulate --nt 10 --rf 3 --rate 6 --ebn0=30 --method count --max-frames 1000';
  expect(json(line).points).toMatchObject([
    {
      stopped: 'limit',
      frames: 1000,
      ser: { value: null, low: 0, high: expect.closeTo(1 - 0.025 ** 0.001, 8) },
    },
  ]);
  expect(run(line).stdout).toMatch(/< 3.68e-3.*at max-frames/);
  expect(run(`${line} --csv`).stdout).toMatch(
    /^ebn0,method,stopped,frames,symbols,ser,ser_low,ser_high,[^]*\n30,count,limit,1000,\d+,,0,0.00368/,
  );
});

/** This advice shows only once a point has frames behind it, and many seconds of them ahead. */
const UNDER_WAY = /about \d+[dhms][^.]* left\. Lower --max-frames/;

/** Standard error is taken for a terminal. Ctrl-C is pressed once its progress line shows a point under way. */
async function interrupted(line) {
  const asTerminal = ['--import', 'data:text/javascript,process.stderr.isTTY=true'];
  const child = spawn(process.execPath, [...asTerminal, 'bin/ssk-explorer.js', ...line.split(' ')], {
    timeout: 60_000,
    killSignal: 'SIGKILL',
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  child.stderr.on('data', () => UNDER_WAY.test(output.stderr) && !child.killed && child.kill('SIGINT'));
  const [status] = await once(child, 'close');
  expect(status, output.stderr).toBe(130);
  return output.stdout;
}

test.describe('Ctrl-C', () => {
  test.skip(process.platform === 'win32', 'Windows cannot send SIGINT to a child.');
  // The progress line cannot tell which of several points have ended, so each run has one that never would.
  const endless = '--fec conv --method count --ebn0 9';

  test('prints what simulate has, after it has shown the time left and the flag to lower', async () => {
    const [point] = JSON.parse(await interrupted(`simulate ${endless} --json`)).points;
    expect(point.stopped).toBe('interrupted');
    expect(point.fer.high).toBeCloseTo(1 - 0.025 ** (1 / point.frames), 8);
    expect(await interrupted(`simulate ${endless}`)).toMatch(/\n9 .*interrupted\n/);
  });

  test('prints what a sweep has', async () => {
    const line = `sweep ${endless} --measure error --metric fer --values 7 --json`;
    expect(JSON.parse(await interrupted(line)).points).toMatchObject([
      { stopped: 'interrupted', result: { value: null, low: 0 } },
    ]);
  });
});

test('tradeoffs ranks every scheme, and a design’s settings give it again', () => {
  const need = 'tradeoffs --need-nt 6 --need-rf 2 --txcorr 0.3 --errors 30';
  const { designs } = json(`${need} --workers 2`);
  expect(designs.map(({ needed }) => needed !== null).join()).toMatch(/^(true,){6,}false,false$/);
  expect(designs.at(-2)).toMatchObject({
    scheme: 'ssk',
    settings: null,
    note: expect.stringContaining('16 antennas'),
  });
  expect(json(`${need} --workers 1`).designs).toEqual(designs);
  const flags = Object.entries(designs[0].settings).map(([name, value]) => `--${name} ${value}`);
  const [again] = json(`sweep ${flags.join(' ')} --vary loss --values 120 --measure joules`).points;
  expect(again.result.value / designs[0].joules.value).toBeCloseTo(1, 9);
  expect(run(`${need} --fec conv`).stderr).toContain('uncoded');
  for (const [refused, cause] of [
    ['--level 0.01', 'need-level'],
    ['--sleep 2', 'sleep'],
    ['--rate 70', 'no design carries'],
  ])
    expect(run(`${need} ${refused}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

test('--all gives every curve of a link, and without it a note says that there are more', () => {
  const line = 'sweep --link #v=1&rf=3&measure=power&values=7&hide=hssk&pin=nt:8';
  expect(run(line).stderr).toContain('3 further curves');
  const { version, curves } = json(`${line} --all --pin nt:9;name:Mine`);
  expect(version).toBe(run('--version').stdout.trim());
  expect(curves.map(({ name }) => name).join()).toMatch(/^EE-HSSK,GSSK,EE-HSSK 8×8.*,Mine/);
  expect(run(`${line} --all --csv`).stdout).toMatch(/^curve,x,rate.*,link\r\nEE-HSSK,7,3.63/);
});

test('a narrow interval is not printed as one of no width', () => {
  const precise = '--scheme ssk --nt 2 --nr 64 --rate 1 --frame 1 --errors 100000';
  expect(run(`simulate ${precise} --ebn0 -8`).stdout).toMatch(/±0\.\d+%/);
  const [, low, high] = run(`sweep ${precise} --values 64`).stdout.match(/(\S+) to (\S+)/);
  expect(Number(low)).toBeLessThan(Number(high));
});

test('curves reads what simulate writes', () => {
  const file = relative('.', test.info().outputPath('own.csv'));
  writeFileSync(file, run('simulate --scheme gssk --ebn0 0,-2 --csv').stdout);
  const { points } = json('simulate --scheme gssk --ebn0 -2,0');
  expect(json(`curves ${file}`).curves).toEqual([
    { name: 'GSSK', points: points.map(({ ebn0, ser }) => [ebn0, ser.value]) },
  ]);
});

test('curves takes the values of x as a range or a list', () => {
  const xOf = (x) =>
    json(`curves fixtures/curves/misread/rates-without-x.mat --x ${x}`).curves[0].points.map(([at]) => at);
  expect(xOf('-2:2:4')).toEqual([-2, 0, 2, 4]);
  expect(xOf('[0,2,5,9]')).toEqual([0, 2, 5, 9]);
});

test('curves takes its columns from --x, --y and --by', () => {
  const { curves } = json('curves fixtures/curves/aff3ct-trace.txt --x es/n0 --y 7 --by FE');
  expect(curves).toEqual([
    {
      name: 'FE = 100',
      points: [
        [2.02, 0.401],
        [4.02, 0.0835],
        [6.02, 0.0104],
        [8.02, 0.000902],
      ],
    },
  ]);
});

test('a refusal is at most two lines that name the cause, with exit 2', () => {
  const refusals = {
    'design --rate 0': /rate "0" must be a number of at least 1/,
    'design --nt 10 --rf 3 --rate 8': /7\.01 bits with a prefix code\.\nTry --rate 7\.01, or --rf 5/,
    'design --rate 3 --power 2': /give only one/,
    'design --antennas 4': /"--antennas" is not a flag/,
    'simulate --ebn0 0:0:5': /write 0:1:5/,
    'simulate --nt 40 --dmin 5 --rate 12': /65,536\.\nTry --dmin 4/,
    'simulate --txcorr 1': /txcorr "1" must be a number from 0 to 0\.99/,
    'curves no-such-file': /no-such-file/,
    'curves fixtures/curves/more/x-is-noise-variance.csv': /“variance” is not in dB.*\n.*--x/,
    [`serve --port ${new URL(process.env.APP_URL).port}`]: /is taken; choose another with --port/,
  };
  for (const [line, message] of Object.entries(refusals)) {
    const { status, stdout, stderr } = run(line);
    expect({ status, stdout, stderr }, line).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
    expect(stderr.trim().split('\n').length).toBeLessThanOrEqual(2);
  }
});

test('the server gives out only the build', async () => {
  const { hostname, port } = new URL(process.env.APP_URL);
  const statusOf = (path) =>
    new Promise((resolve) =>
      get({ hostname, port, path }, (response) => resolve(response.resume().statusCode)),
    );
  expect(
    await Promise.all(
      ['/', '/package.json', '/../../package.json', '/%2e%2e/command/main.js', '/%'].map(statusOf),
    ),
  ).toEqual([200, 404, 404, 404, 404]);
});

test('the server answers any range with the whole file, and lives on', async () => {
  await withServedApp(async (url) => {
    for (const range of ['bytes=5-2', 'bytes=-5', 'bytes=0-0', 'bytes=99999-', 'bytes=1-2,4-5', 'lines']) {
      const response = await fetch(url, { headers: { range } });
      expect([response.status, await response.text()], range).toEqual([
        200,
        readFileSync('dist/app/index.html', 'utf8'),
      ]);
    }
  });
});

test('design writes complex symbols into CSV as plain data', () => {
  const { stdout } = run('design --scheme qam --order 4 --csv');
  expect(stdout).toContain(',-1-1j,');
  expect(stdout).not.toContain("'");
});
