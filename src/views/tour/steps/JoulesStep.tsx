import { sort } from 'd3';
import type { ReactNode } from 'react';
import { joulesPartsOf } from '../../../runs/tradeoffs/joulesParts';
import { needOf } from '../../../runs/tradeoffs/need';
import { distinctDesigns, limitsText } from '../../../runs/tradeoffs/winners';
import { defaultDisplay } from '../../../settings/display';
import { ROUND_COSTS } from '../../../settings/everyCost';
import { bitsText } from '../../../settings/format';
import { describeHardware, hardwareKeys } from '../../../settings/hardwareKeys';
import { defaultsOf } from '../../../settings/keyTable';
import { openingScene } from '../../../settings/permalink';
import { LOSS_TRACK } from '../../controls/HardwareControls';
import { RunStatus } from '../../controls/RunStatus';
import { Slider } from '../../controls/Slider';
import { ASK } from '../../presenter/turns';
import { JoulesBars } from '../../tradeoffs/JoulesBars';
import { useTradeoffs } from '../../tradeoffs/useTradeoffs';
import { Step } from '../Step';
import { useStages } from '../tried';
import { verdictOn, pilotsVerdictOn } from './verdict';

const KNOWN = openingScene.settings;
const WITH_PILOTS = { ...KNOWN, coherence: ROUND_COSTS.coherence };
const ASKED = {
  ...defaultsOf(hardwareKeys),
  'need-nt': 7,
  'need-rf': 3,
  'need-cost': 'joules',
  'need-metric': 'ser',
  'need-level': 1e-3,
  'need-code': 'none',
  'need-surplus': 'any',
} as const;
const KEYS = { loss: hardwareKeys.loss };
const QUESTIONS = [
  'Count the circuits too. Does the shortest bar stay the shortest?',
  'So far the receiver knew the channel for free. Who pays most when it must learn it?',
];

function textOf(stage: number, bars: Parameters<typeof verdictOn>[0]): string[] {
  if (stage === 1)
    return [
      `A battery gives *joules*. The *amplifiers* must make up the *path loss*, the weakening on the way, and waste more than half of what they draw. Each bar is a scheme’s best design for ${bitsText(bars.need.rate)}, on up to ${limitsText(bars.need)}.`,
      '*GSM* is SM with several antennas on. *QSM* sends each half of a QAM wave from its own antenna. *Alamouti’s code* sends one wave over two antennas, in case one fades.',
    ];
  if (stage === 2)
    return [
      'Each RF chain also draws power while it waits, and one that shapes QAM waves draws more. Those are the *circuits*.',
      ...verdictOn(bars),
    ];
  return [
    `The receiver learns the channel from *pilots*: one known symbol from each antenna, here in every ${ROUND_COSTS.coherence}. So antennas are no longer free.`,
    ...pilotsVerdictOn(bars),
    ...verdictOn(bars),
  ];
}

export function JoulesStep(): ReactNode {
  const [{ loss }, change, stage] = useStages(KEYS, [ASK, ASK]);
  const keys = { ...ASKED, loss };
  const settings = stage < 3 ? KNOWN : WITH_PILOTS;
  const need = needOf(settings, { ...defaultDisplay, ...ASKED });
  const { run, result, winners } = useTradeoffs(
    need,
    { ...keys, 'need-cost': stage === 1 ? 'radiated' : 'joules' },
    null,
  );
  if (run.failure) throw new Error(run.failure);
  const found = distinctDesigns(winners);
  const designs = stage === 1 ? sort(found, (each) => joulesPartsOf(each, need, keys).data) : found;
  return (
    <Step
      text={textOf(stage, { need, keys, designs })}
      question={QUESTIONS.at(stage - 1)}
      controls={
        <>
          {stage > 1 && (
            <Slider
              {...LOSS_TRACK}
              label={KEYS.loss.label}
              field={KEYS.loss.field}
              value={loss}
              onChange={(next) => change({ loss: next })}
            />
          )}
          <p className="help">{describeHardware(keys, 'loss', 'traffic')}.</p>
        </>
      }
      opens={{ settings, display: { ...keys, view: 'tradeoffs', 'need-rate': null } }}
    >
      <JoulesBars
        need={need}
        keys={keys}
        designs={designs}
        amplifiersAlone={stage === 1}
        controls={<RunStatus run={run} progress={result.progress} />}
      />
    </Step>
  );
}
