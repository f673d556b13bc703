import { useMemo, type ComponentProps, type ReactNode } from 'react';
import { Maths } from '../../charts/Maths';
import { greatestDistance } from '../../model/codes/lexicode';
import { isShapedByEnergy, schemes } from '../../model/schemes/schemes';
import { greatestRate } from '../../settings/feasibility';
import { targetRateOf } from '../../settings/rates';
import { affects } from '../../settings/relevance';
import { defaultSettings, resolve, settingTable, type Settings } from '../../settings/settings';
import { Check } from './Check';
import { Slider } from './Slider';
import { spansOf } from './track';
import { useOutOfReach } from './useOutOfReach';

export type SliderName = 'nt' | 'rf' | 'dmin' | 'rate' | 'nr';

interface Props {
  settings: Settings;
  onChange: (change: Partial<Settings>) => void;
  names?: readonly SliderName[];
  mostAntennas?: number;
  rateStep?: number;
}

export const RATE_STEP = 0.05;

export const RECEIVERS_SLIDER = { label: 'Receivers $N_R$', min: 1, max: 64, knee: 2 };

/** Up to this many, each position has room on an even track. */
const FEW = 16;

/** The five sliders that are the product, or some of them. */
export function DesignSliders({
  settings,
  onChange,
  names = ['nt', 'rf', 'dmin', 'rate', 'nr'],
  mostAntennas = 64,
  rateStep = RATE_STEP,
}: Props): ReactNode {
  const { nt, nr, rf, dmin, rate, power } = resolve(settings);
  const reach = useMemo(() => greatestRate(settings), [settings]);
  const target = power === null ? rate : Number((targetRateOf(settings) ?? defaultSettings.rate).toFixed(2));
  const upTo = (max: number): { max: number; knee?: number } => ({ max, knee: max > FEW ? 2 : undefined });
  const mostRate = Math.max(nt, 6, isShapedByEnergy(settings) ? Math.ceil(reach) : 0);
  const hasOwnLength = affects('symbols', settings) && settings.symbols !== null;
  // An idle slider still moves, since the compared schemes may follow it.
  const idleness = (name: SliderName): Partial<ComponentProps<typeof Slider>> => {
    if (name === 'nt' && hasOwnLength)
      return { isIdle: true, disabled: true, hatched: [], help: 'The length of your symbols.' };
    return affects(name, settings)
      ? {}
      : { isIdle: true, hatched: [], help: `Plays no part in ${schemes[settings.scheme].name}.` };
  };
  const sliders: Record<SliderName, Omit<ComponentProps<typeof Slider>, 'label' | 'onChange'>> = {
    nt: {
      value: nt,
      min: 2,
      ...upTo(mostAntennas),
      hatched: spansOf(useOutOfReach(settings, 'nt', mostAntennas)),
      help: 'Which are on is the message.',
    },
    rf: {
      value: rf,
      min: 1,
      ...upTo(nt),
      hatched: spansOf(useOutOfReach(settings, 'rf', nt)),
      help: 'The most antennas on at once.',
    },
    dmin: {
      value: dmin,
      min: 1,
      max: greatestDistance(nt),
      hatched: spansOf(useOutOfReach(settings, 'dmin', greatestDistance(nt))),
      help: 'Symbols differ in this many or more.',
    },
    rate: {
      value: target,
      min: 1,
      max: mostRate,
      step: rateStep,
      hatched: reach < mostRate ? [[reach, Infinity]] : [],
      field: settingTable.rate.field,
      help: power === null ? 'The target, in bits per symbol.' : `The most that power ${power} carries.`,
    },
    nr: { value: nr, ...RECEIVERS_SLIDER },
  };
  return (
    <div className="sliders">
      {names.map((name) => (
        <Slider
          key={name}
          label={settingTable[name].label}
          {...sliders[name]}
          {...idleness(name)}
          onChange={(value) => onChange(name === 'rate' ? { rate: value, power: null } : { [name]: value })}
        />
      ))}
      {names.includes('nr') && (
        <Check
          checked={settings.nr === null}
          onChange={() => onChange({ nr: settings.nr === null ? nt : null })}
        >
          <Maths>{'$N_R$ same as $N_T$'}</Maths>
        </Check>
      )}
    </div>
  );
}
