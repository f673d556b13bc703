import type { ReactNode } from 'react';
import { Maths } from '../../charts/Maths';
import type { SchemeKey } from '../../model/schemes/schemes';
import { describeNeed } from '../../runs/tradeoffs/describeNeed';
import type { ErrorNeed } from '../../runs/tradeoffs/need';
import type { CostKeys } from '../../runs/tradeoffs/supplyCost';
import { whyUnmet } from '../../runs/tradeoffs/winners';
import { describeHardware } from '../../settings/hardwareKeys';
import { Refusal } from '../../settings/refusal';
import { COMPARISONS } from '../../settings/schemeLists';
import { applyFix } from '../../state/store';
import { Emphasised } from '../controls/Emphasised';
import { Refused } from '../controls/Refused';
import { joulesConclusion, radiatedConclusion } from './conclusion';
import type { Tradeoffs } from './useTradeoffs';

interface Props {
  need: ErrorNeed;
  keys: CostKeys;
  hidden: readonly SchemeKey[];
  tradeoffs: Tradeoffs;
}

/** The answer to the need, and under it all that it rests on. */
export function Headline(props: Props): ReactNode {
  const { need, keys } = props;
  return (
    <div className="headline in-lines">
      <Answer {...props} />
      <div className="conditions" role="group" aria-label="Conditions">
        <p>
          <Maths>{`${describeNeed(need)}.${keys['need-cost'] === 'joules' ? ` ${describeHardware(keys, 'loss')}.` : ''}`}</Maths>
        </p>
      </div>
    </div>
  );
}

function Answer({ keys, hidden, tradeoffs: { run, result, winners } }: Props): ReactNode {
  const { searchState, advice } = result;
  if (run.failure)
    return (
      <p className="problem" role="alert">
        The search failed. {run.failure}
      </p>
    );
  const unmet = run.status === 'done' && whyUnmet(searchState, advice.any);
  if (unmet) return <Refused refusal={new Refusal(`${unmet.reason}.`, unmet.changes)} onFix={applyFix} />;
  const found = winners.flatMap(({ best }) => best ?? []);
  if (found.length === 0)
    return (
      <p className="conclusion">
        {run.status === 'stopped' ? 'Stopped before any design was found.' : 'Searching…'}
      </p>
    );
  const isFinal = COMPARISONS.every((scheme) => scheme in advice) || run.status === 'done';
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
