import { useMemo, type ReactNode } from 'react';
import { greatestDistance } from '../../model/codes/lexicode';
import { greatestRate } from '../../settings/feasibility';
import { targetRateOf } from '../../settings/rates';
import { defaultSettings, resolve, settingTable, type Settings } from '../../settings/settings';
import { Slider } from './Slider';

export type SliderName = 'nt' | 'rf' | 'dmin' | 'rate';

interface Props {
  settings: Settings;
  onChange: (change: Partial<Settings>) => void;
  names?: readonly SliderName[];
  mostAntennas?: number;
  rateStep?: number;
}

export const RATE_STEP = 0.05;

/** The four sliders that are the product, or some of them. */
export function DesignSliders({
  settings,
  onChange,
  names = ['nt', 'rf', 'dmin', 'rate'],
  mostAntennas = 64,
  rateStep = RATE_STEP,
}: Props): ReactNode {
  const { nt, rf, dmin, rate, power } = resolve(settings);
  const reach = useMemo(() => greatestRate(settings), [settings]);
  const target = power === null ? rate : Number((targetRateOf(settings) ?? defaultSettings.rate).toFixed(2));
  const sliders = {
    nt: { value: nt, min: 2, max: mostAntennas, help: 'Which of them are on is the message.' },
    rf: { value: rf, min: 1, max: nt, help: 'The most antennas on at once.' },
    dmin: { value: dmin, min: 1, max: greatestDistance(nt), help: 'Symbols differ in this many or more.' },
    rate: {
      value: target,
      min: 1,
      max: Math.max(nt, 6),
      step: rateStep,
      reach,
      field: settingTable.rate.field,
      help: power === null ? 'The target, in bits per symbol.' : `The most that power ${power} carries.`,
    },
  };
  return (
    <div className="sliders">
      {names.map((name) => (
        <Slider
          key={name}
          label={settingTable[name].label}
          {...sliders[name]}
          onChange={(value) => onChange(name === 'rate' ? { rate: value, power: null } : { [name]: value })}
        />
      ))}
    </div>
  );
}
