import { least } from 'd3';
import type { ReactNode } from 'react';
import { schemeLooks } from '../../../charts/looks';
import { questionOf } from '../../../runs/sweep/question';
import type { SweepPoint } from '../../../runs/sweep/sweepPoint';
import { schemeName } from '../../../settings/comparisons';
import { defaultDisplay } from '../../../settings/display';
import { integer } from '../../../settings/field';
import { gapInWords } from '../../../settings/format';
import { openingScene } from '../../../settings/permalink';
import { pinOf } from '../../../settings/pins';
import { settingTable, type Settings } from '../../../settings/settings';
import { RECEIVERS_SLIDER } from '../../controls/DesignSliders';
import { Slider } from '../../controls/Slider';
import { ASK } from '../../presenter/turns';
import type { Curve, Entry } from '../../sweep/curves';
import { SweepPanel } from '../../sweep/SweepPanel';
import { useSweep } from '../../sweep/useSweep';
import { Step } from '../Step';
import { useStages } from '../tried';

const KEYS = { nr: { ...settingTable.nr, field: integer(1, 16), default: 7 } };
const ASKED = {
  vary: 'throughput',
  measure: 'needed',
  values: '0.2:0.2:3.6',
  throughput: null,
  decoding: 'symbol',
  metric: 'ser',
  level: 1e-3,
  rivals: 'paper',
} as const;
/** The throughput at which the text reads the gaps. */
const BITS = 3;
const DESIGNS: Partial<Settings>[] = [
  {},
  { scheme: 'gssk' },
  { scheme: 'qam' },
  { scheme: 'sm', nt: 4, order: 4 },
];

const atBits = ({ points }: Curve): SweepPoint | undefined => points.find(({ x }) => x === BITS);

export function IdealCodeStep(): ReactNode {
  const [{ nr }, change, stage] = useStages(KEYS, [ASK]);
  const [settings, ...others] = DESIGNS.map((design) => ({ ...openingScene.settings, nr, ...design }));
  const question = questionOf({ ...defaultDisplay, ...ASKED }, settings);
  const entries = [settings, ...(stage === 1 ? [] : others)].map((each): Entry => ({
    design: { settings: each },
    name: schemeName(each),
    isUserText: false,
    look: schemeLooks[each.scheme],
    pin: null,
    isOff: false,
  }));
  const sweep = useSweep(question, entries);
  const leadOf = (needed: (curve: Curve) => SweepPoint | null | undefined): string => {
    const [own, gssk] = sweep.curves.map((curve) => needed(curve)?.result?.value);
    return typeof own === 'number' && typeof gssk === 'number' ? gapInWords(own - gssk) : '… dB';
  };
  const nearest =
    sweep.isOutlined && least(sweep.curves, (curve) => atBits(curve)?.result?.value ?? Infinity);
  return (
    <Step
      text={
        stage === 1
          ? [
              'An *ideal code* is channel coding at its best. The fewer information bits a symbol carries, its *throughput*, the less energy each one needs.',
              'No alphabet on these antennas can pass *Shannon’s limit*. The hollow mark is EE-HSSK with no code.',
            ]
          : [
              `Against GSSK, EE-HSSK needs ${leadOf(({ uncoded }) => uncoded)} uncoded, and ${leadOf(atBits)} with an ideal code that carries ${BITS} bits.`,
              `A good code is worth far more than the choice between the two.${nearest ? ` ${nearest.name} comes nearest to the limit there.` : ''}`,
            ]
      }
      question={stage === 1 ? 'Give GSSK an ideal code too. Does EE-HSSK’s lead grow or shrink?' : undefined}
      controls={
        stage > 1 && (
          <Slider
            label={RECEIVERS_SLIDER.label}
            value={nr}
            min={1}
            max={16}
            onChange={(next) => change({ nr: next })}
          />
        )
      }
      opens={{
        settings,
        pins: [pinOf(others[2])],
        display: { ...ASKED, view: 'sweep', compare: ['gssk', 'ee-hssk', 'qam'] },
      }}
    >
      <SweepPanel {...{ question, settings, entries, sweep }} />
    </Step>
  );
}
