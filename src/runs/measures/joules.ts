import { bitsPerPeriod } from '../../model/operatingPoint';
import { keyOfSpec } from '../../model/schemes/schemes';
import { joulesPerBit } from '../../model/supply/joules';
import { designOf } from '../../settings/feasibility';
import { withPrefix } from '../../settings/format';
import { describeHardware, hardwareOf } from '../../settings/hardwareKeys';
import { resolve } from '../../settings/settings';
import { conditionsOf, schemeSpecOf } from '../../settings/specs';
import type { MeasureDefinition } from './measure';
import { measureNeeded, needed } from './needed';
import { goalText, idealCodeText } from './words';

export const joules: MeasureDefinition = {
  name: 'Joules per bit',
  reads: (isIdeal) => [...needed.reads(isIdeal), 'hardware'],
  async compute(context, given, inputs) {
    // A convention cannot change a joule.
    const settings = { ...given, noise: 'textbook', energy: 'frame' } as const;
    const measurement = await measureNeeded(context, settings, inputs.goal);
    const ebN0 = measurement.result;
    if (!ebN0 || ebN0.value === null) return measurement;
    const spec = schemeSpecOf(settings);
    const load = await context.ask(`load ${keyOfSpec(spec)}`, (worker) => worker.loadOfSpec(spec));
    const bits =
      inputs.goal.kind === 'idealCode'
        ? inputs.goal.throughput
        : bitsPerPeriod(designOf(settings), conditionsOf(settings));
    const operation = { load, receivers: resolve(settings).nr, bitsPerPeriod: bits };
    const parts = [ebN0.value, ebN0.low, ebN0.high].map((db) =>
      joulesPerBit(operation, db, hardwareOf(inputs)),
    );
    const [value, low, high] = parts.map(({ amplifiers, circuits }) => amplifiers + circuits);
    return { ...measurement, result: { value, low, high }, parts: parts[0] };
  },
  extras: () => ['parts'],
  problem(context) {
    if (!context.isIdeal && context.metric === 'ferArq')
      return 'cannot use metric ferArq, whose resending would be free';
    return needed.problem?.(context) ?? null;
  },
  gap: { unit: '%', of: (value, reference) => 100 * (value / reference - 1) },
  better: 'less',
  scale: 'fromZero',
  prefixedUnit: 'J',
  reciprocalUnit: 'bit/J',
  axisLabel: () => 'Energy per bit',
  write: (value, more) => withPrefix(value, 'J', more),
  print: (value, more) => withPrefix(value, 'J', more).replace('\u00A0', ' '),
  words: (context) => [`For ${goalText(context)}, `, 'takes'],
  explain: (context) => [
    `What the supply gives for one bit, for ${goalText(context)}.`,
    idealCodeText(context),
    `${describeHardware(context, context.vary)}.`,
  ],
};
