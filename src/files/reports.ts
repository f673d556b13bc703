import { version } from '../../package.json';
import { isListable, type Design } from '../model/schemes/design';
import { tableOf, type TableRow } from '../model/schemes/table';
import { capacityOf } from '../model/shaping/optimum';
import type { BoundedPoint } from '../runs/point';
import { resolve, type Resolved, type Settings } from '../settings/settings';
import { flatten, type CsvRow } from './csv';

/** A count above 2^53 is a decimal string. */
type Count = number | string;
type ByWeight<T> = Record<number, T>;

/** The settings in effect. Of `rate` and `power`, the one not given is absent. */
export type SettingsReport = Omit<Resolved, 'rate' | 'power' | 'ebn0' | 'symbols'> & {
  symbols?: string;
  rate?: number;
  power?: number;
  ebn0?: string;
};

export interface DesignReport {
  /** The package's. */
  version: string;
  settings: SettingsReport;
  rate: number;
  power: number;
  size: Count;
  rfChains: number;
  spectrum?: ByWeight<Count>;
  capacity?: number;
  optimum?: { beta: number; rate: number; power: number; probability: ByWeight<number> };
  /** For the guaranteed mapping: false where its search was cut short. */
  provenBest?: boolean;
  table: TableRow[] | null;
}

export function settingsReport(settings: Settings): SettingsReport {
  const entries = Object.entries(resolve(settings));
  const isGiven = ([name, value]: (typeof entries)[number]): boolean =>
    value !== null && (name !== 'rate' || settings.power === null);
  return Object.fromEntries(entries.filter(isGiven)) as SettingsReport;
}

function toCount(count: bigint): Count {
  return count <= 2n ** 53n ? Number(count) : count.toString();
}

export function designReport(settings: Settings, design: Design): DesignReport {
  const { rate, power, rfChains, shaping } = design;
  const report = {
    version,
    settings: settingsReport(settings),
    rate,
    power,
    size: toCount(design.size),
    rfChains,
  };
  const table = isListable(design) ? tableOf(design) : null;
  if (!shaping) return { ...report, table };
  const { spectrum, optimum, mapping } = shaping;
  const probability = Object.fromEntries(
    spectrum.map(({ weight }, i) => [weight, 2 ** optimum.log2Probability[i]]),
  );
  return {
    ...report,
    spectrum: Object.fromEntries(spectrum.map(({ weight, count }) => [weight, toCount(count)])),
    capacity: capacityOf(spectrum),
    optimum: { beta: optimum.beta, rate: optimum.rate, power: optimum.power, probability },
    ...(settings.mapping === 'guaranteed' && { provenBest: mapping.proven }),
    table,
  };
}

/** Every file has the same columns, also where `ferArq` is null or the bound is exact. */
export function pointRow(point: BoundedPoint): CsvRow {
  return flatten({
    ...point,
    unionBoundIsEstimate: point.unionBoundIsEstimate ?? false,
    ferArq: point.ferArq ?? { value: null, low: null, high: null },
  });
}
