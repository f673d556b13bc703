import type { ReactNode } from 'react';
import { Maths } from '../../charts/Maths';
import type { SchemeKey } from '../../model/schemes/schemes';
import { describeNeed } from '../../runs/tradeoffs/describeNeed';
import { type Need, schemesOf } from '../../runs/tradeoffs/need';
import type { CostKeys } from '../../runs/tradeoffs/supplyCost';
import { whyUnmet, distinctDesigns } from '../../runs/tradeoffs/winners';
import { freeCosts, withEveryCost } from '../../settings/everyCost';
import { checkKnowledge } from '../../settings/feasibility';
import { describeHardware } from '../../settings/hardwareKeys';
import { Refusal, attempt } from '../../settings/refusal';
import type { Settings } from '../../settings/settings';
import { applyFix, changeDisplay, changeSettings, undoable } from '../../state/store';
import { Emphasised } from '../controls/Emphasised';
import { Refused } from '../controls/Refused';
import { joulesConclusion, radiatedConclusion } from './conclusion';
import type { Tradeoffs } from './useTradeoffs';

interface Props {
  need: Need;
  settings: Settings;
  keys: CostKeys;
  hidden: readonly SchemeKey[];
  tradeoffs: Tradeoffs;
}

/** The answer to the need, and under it all that it rests on. */
export function Headline(props: Props): ReactNode {
  const { need, keys } = props;
  return (
    <div className="headline in-lines">
      <div className="answer">
        <Answer {...props} />
        <FreeCosts {...props} />
      </div>
      <div className="conditions" role="group" aria-label="Conditions">
        <p>
          <Maths>{`${describeNeed(need)}.${keys['need-cost'] === 'joules' ? ` ${describeHardware(keys, 'loss', 'traffic')}.` : ''}`}</Maths>
        </p>
      </div>
    </div>
  );
}

function countEveryCost(settings: Settings, keys: CostKeys): void {
  const change = withEveryCost(settings, keys);
  undoable(() => {
    changeSettings(change.settings);
    changeDisplay(change.display);
    return 'What was free is now charged in joules, at round figures.';
  });
}

/** What the ranking leaves out, beside the one button that adds it all. */
function FreeCosts({ settings, keys }: Props): ReactNode {
  const free = freeCosts(settings, keys);
  if (free.length === 0) return <p className="free-costs help">Every cost is counted, at round figures.</p>;
  return (
    <p className="free-costs">
      <span className="help">Still free: {free.join(', ')}.</span>
      <button type="button" className="offer" onClick={() => countEveryCost(settings, keys)}>
        Count every cost
      </button>
    </p>
  );
}

function Answer({ need, keys, hidden, tradeoffs: { run, result, winners } }: Props): ReactNode {
  const { searchState, advice } = result;
  const conflict = attempt(() => checkKnowledge(need.shared));
  if (conflict instanceof Refusal) return <Refused refusal={conflict} onFix={applyFix} />;
  if (run.failure)
    return (
      <p className="problem" role="alert">
        The search failed. {run.failure}
      </p>
    );
  const unmet = run.status === 'done' && whyUnmet(searchState, advice.any);
  if (unmet) return <Refused refusal={new Refusal(`${unmet.reason}.`, unmet.changes)} onFix={applyFix} />;
  const found = distinctDesigns(winners);
  if (found.length === 0)
    return (
      <p className="conclusion">
        {run.status === 'stopped' ? 'Stopped before any design was found.' : 'Searching…'}
      </p>
    );
  const isFinal = schemesOf(need).every((scheme) => scheme in advice) || run.status === 'done';
  return (
    <p className="conclusion">
      <Emphasised>
        {keys['need-cost'] === 'joules'
          ? joulesConclusion(found, searchState, keys, hidden, isFinal)
          : radiatedConclusion(found, searchState, hidden, isFinal)}
      </Emphasised>
    </p>
  );
}
