import { expect, test } from 'vitest';
import { advance, memoisedSearch, pausable } from './pausable';

/** A search that sums 1 to `last`, with the terms that it has added. */
function summing() {
  const [search, terms] = [memoisedSearch(4), []];
  function* steps(last) {
    let sum = 0;
    for (let term = 1; term <= last; term++) {
      if (term === 13) throw new Error('unlucky');
      terms.push(term);
      sum += term;
      yield;
    }
    return { sum };
  }
  return { terms, sumTo: (last) => search(String(last), () => steps(last)).sum };
}

const always = () => true;

test('paused work goes on where it was, and takes no step twice', () => {
  const { terms, sumTo } = summing();
  const work = pausable(() => sumTo(3) * sumTo(2));
  expect([advance(work, always).done, terms]).toEqual([false, [1]]);
  let step;
  do step = advance(work, always);
  while (!step.done);
  expect([step.value, terms]).toEqual([18, [1, 2, 3, 1, 2]]);
});

test('a caller that cannot pause finishes a search that another has paused', () => {
  const { terms, sumTo } = summing();
  const work = pausable(() => sumTo(4));
  advance(work, always);
  expect([sumTo(4), advance(work, always), terms]).toEqual([10, { done: true, value: 10 }, [1, 2, 3, 4]]);
});

test('a paused search that fails does so for every caller', () => {
  const { sumTo } = summing();
  const work = pausable(() => sumTo(20));
  advance(work, always);
  expect(() => advance(work, () => false)).toThrow('unlucky');
  expect(() => sumTo(20)).toThrow('unlucky');
});
