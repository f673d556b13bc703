import { readFileSync } from 'node:fs';
import { subset } from 'semver';
import { expect, test } from 'vitest';
import { packages } from '../package-lock.json';
import { engines } from '../package.json';

test('every Node that the package accepts can install it, and the README names the same ones', () => {
  const refusing = Object.entries(packages).filter(
    ([, { engines: theirs, optional }]) => !optional && theirs?.node && !subset(engines.node, theirs.node),
  );
  expect(refusing.map(([name]) => name)).toEqual([]);
  const [named] = /needs Node .*/.exec(readFileSync('README.md', 'utf8'));
  expect(named.match(/\d+(\.\d+)?/g)).toEqual(engines.node.match(/\d+(\.\d+)?/g));
});
