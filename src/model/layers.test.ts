import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

/** Each subject may import only those before it. docs/architecture.md says what they hold. */
const SUBJECTS = [
  'countOf',
  'infeasible',
  'bisect',
  'memoise',
  'pausable',
  'kernels',
  'random',
  'codes',
  'shaping',
  'schemes',
  'fec',
  'channels',
  'framing',
  'conditions',
  'operatingPoint',
  'alphabets',
  'detection',
  'theory',
  'competitors',
  'statistics',
  'simulation',
  'supply',
  'information',
  'replay',
  'signal',
];

const subjectOf = (path) => path.split(/[\\/.]/)[0];

test('imports inside the model point one way', () => {
  const sources = readdirSync('src/model', { recursive: true }).filter((path) =>
    /(?<!\.test)\.ts$/.test(path),
  );
  const wrong = sources.flatMap((path) =>
    [...readFileSync(join('src/model', path), 'utf8').matchAll(/from '(\.[^']+)'/g)]
      .map(([, target]) => subjectOf(join(path, '..', target)))
      .filter(
        (target) =>
          !SUBJECTS.includes(target) || SUBJECTS.indexOf(target) > SUBJECTS.indexOf(subjectOf(path)),
      )
      .map((target) => `${path} imports ${target}`),
  );
  expect(sources.length).toBeGreaterThan(50);
  expect(wrong).toEqual([]);
});
