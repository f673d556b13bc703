import { schemes } from '../../model/schemes/schemes';
import { designOf } from '../../settings/feasibility';
import { brief, significant } from '../../settings/format';
import { affects } from '../../settings/relevance';
import type { MeasureDefinition } from './measure';

export const power: MeasureDefinition = {
  name: 'Power',
  reads: () => [],
  compute(_, settings) {
    const value = designOf(settings).power;
    return Promise.resolve({ result: { value, low: value, high: value }, note: null, isRough: false });
  },
  better: null,
  // The scale of a QAM grid is arbitrary.
  compares: (scheme) => !schemes[scheme].qam,
  scale: 'fromZero',
  axisLabel: () => 'Power',
  write: (value) => (value < 1 ? significant(value) : brief(value, 3)),
  print: (value) => significant(value, 5),
  words: () => ['', 'has power'],
  explain: (_context, _noise, measured) => [
    'Power is the mean energy of a symbol.',
    measured.some((settings) => affects('order', settings)) &&
      'QAM points lie on the grid ±1, ±3…, so their power does not compare with a count of antennas on.',
  ],
};
