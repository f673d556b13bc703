import { describe, expect, test } from 'vitest';
import { read, summary } from '../../../../fixtures/readText';

const BER = ['BER: 0,0.07 2,0.008 4,0.0004'];
const TRAINING = {
  keys: (epoch) => `Epoch ${epoch}, SNR = 7 dB, loss = ${1 / epoch}, BER = ${0.5 / epoch}`,
  words: (epoch) => `Iteration ${epoch * 100} loss ${1 / epoch}`,
  Keras: (epoch) => `Epoch ${epoch}/20\n9/9 [======] - 1s 5ms/step - loss: ${1 / epoch} - acc: 0.9`,
  cells: (epoch) => `${epoch === 1 ? 'epoch\tloss\n' : ''}${epoch}\t${1 / epoch}`,
};

describe.each(Object.entries(TRAINING))('after a training log of %s', (_, lineOf) => {
  const log = Array.from({ length: 20 }, (_, at) => `${lineOf(at + 1)}\n`).join('');
  test.each([
    'SNR = 0 dB, BER = 0.07\nSNR = 2 dB, BER = 0.008\nSNR = 4 dB, BER = 0.0004',
    'EbN0,BER\n0,0.07\n2,0.008\n4,0.0004',
    'snr = [0, 2, 4]\nBER = [0.07, 0.008, 0.0004]',
  ])('%j is read', async (results) => expect(await summary(log + results)).toEqual(BER));
});

test('a long range beside the results is named, and not written out', async () => {
  const { curves, notes } = await read('t = 0:1e-9:1;\nsnr = [0 2]\nber = [.1 .01]');
  expect(curves).toHaveLength(1);
  expect(notes).toEqual([expect.stringMatching(/100,000 points.*“0:1e-9:1”/)]);
});

test('a matrix of samples that fits x by chance gives no curves', async () => {
  const rows = Array.from({ length: 8 }, (_, at) => (at % 2 ? '.9 .5 .1' : '.2 .7 .8')).join('; ');
  expect(await summary(`snr = [0 2 4]\nBER = [.07 .008 .0004]\nH = [${rows}]`)).toEqual(BER);
});
