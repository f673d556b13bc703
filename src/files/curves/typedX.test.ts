import { expect, test } from 'vitest';
import { read, summary } from '../../../fixtures/readText';

const [A, B] = ['0,0.1 2,0.01 4,0.001', '0,0.2 2,0.02 4,0.002'];

test.each([
  ['one column', 'BER\n.1\n.01\n.001', [`BER: ${A}`]],
  ['one row', '.1 .01 .001', [`Curve 1: ${A}`]],
  ['bare rows', '.1 .01 .001\n.2 .02 .002', [`Curve 1: ${A}`, `Curve 2: ${B}`]],
  ['named rows', 'A,.1,.01,.001\nB,.2,.02,.002', [`A: ${A}`, `B: ${B}`]],
  ['stacked curves', 'code,ber\nA,.1\nB,.2\nA,.01\nB,.02\nA,.001\nB,.002', [`A: ${A}`, `B: ${B}`]],
  ['a workspace', 'ber = [.1 .01 .001]\nk = [1 2 3 4]\nprior = [.5 .25 .125 .125]', [`ber: ${A}`]],
])('%s with no x is refused, and read once x is typed', async (_, text, curves) => {
  await expect(read(text)).rejects.toThrow(/^There is no x.*\n.*--x 0:2:10/);
  expect(await summary(text, { x: '0:2:4' })).toEqual(curves);
});

test.each([
  { x: '[0,2,4]' },
  { x: '[0 2 4]' },
  { xValues: [0, 2, 4] },
  { xValues: '0:2:5' },
  { xValues: '0, 2, 4' },
])('%j takes the place of the x in the file', async (choice) => {
  expect(await summary('snr,ber\n5,.1\n6,.01\n7,.001', choice)).toEqual([`ber: ${A}`]);
});

test('one row of rates is one point for each curve', async () => {
  expect(await summary('ZF,ML\n.03,.004', { x: '[10]' })).toEqual(['ZF: 10,0.03', 'ML: 10,0.004']);
});

test.each([
  [{ x: '0:2:10' }, /^x has 6 values, but the table has 3/],
  [{ x: '0,2,4' }, /“0” is not a column.*in brackets/],
  [{ x: '[0,two,4]' }, /must be a range/],
  [{ x: '0:1e-9:10' }, /must be a range/],
  [{ xValues: [0, NaN, 4] }, /must be a range/],
  [{ xValues: [] }, /must be a range/],
  [{ x: 1, xValues: [0, 2, 4] }, /not both/],
])('%j is refused', async (choice, message) => {
  await expect(read('ber = [.1 .01 .001]', choice)).rejects.toThrow(message);
});
