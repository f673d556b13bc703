import { sort } from 'd3';
import type { ReactNode } from 'react';
import { neededDb } from '../../../runs/tradeoffs/candidate';
import { needOf } from '../../../runs/tradeoffs/need';
import { supplyOf } from '../../../runs/tradeoffs/supplyCost';
import { defaultDisplay } from '../../../settings/display';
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
import { verdictOn } from './verdict';

const SETTINGS = openingScene.settings;
const ASKED = {
  ...defaultsOf(hardwareKeys),
  'need-nt': 7,
  'need-rf': 3,
  'need-cost': 'joules',
  'need-metric': 'ser',
  'need-level': 1e-3,
} as const;
const NEED = needOf(SETTINGS, { ...defaultDisplay, ...ASKED });
const KEYS = { loss: hardwareKeys.loss };

export function JoulesStep(): ReactNode {
  const [{ loss }, change, stage] = useStages(KEYS, [ASK]);
  const keys = { ...ASKED, loss };
  const { run, result, winners } = useTradeoffs(
    NEED,
    { ...keys, 'need-cost': stage === 1 ? 'radiated' : 'joules' },
    null,
  );
  if (run.failure) throw new Error(run.failure);
  const designs = winners.flatMap(({ best }) => best ?? []);

  const byAmplifiers = sort(designs, (each) => supplyOf(NEED, keys)(each, neededDb(each)).amplifiers);
  return (
    <Step
      text={
        stage === 1
          ? [
              'A battery gives *joules*. The *amplifiers* must make up the *path loss*, the weakening on the way, and waste more than half of what they draw.',
              'But each RF chain also draws power while it waits, and a chain that shapes QAM waves draws more. Those are the *circuits*.',
            ]
          : verdictOn(result.searchState, keys)
      }
      question={
        stage === 1 ? 'Count the circuits too. Does the scheme that radiates least still win?' : undefined
      }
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
          <p className="help">{describeHardware(keys, 'loss')}.</p>
        </>
      }
      opens={{ settings: SETTINGS, display: { ...keys, view: 'tradeoffs' } }}
    >
      <JoulesBars
        need={NEED}
        keys={keys}
        designs={stage === 1 ? byAmplifiers : designs}
        parts={stage === 1 ? ['amplifiers'] : undefined}
        controls={<RunStatus run={run} progress={result.progress} />}
      />
    </Step>
  );
}
