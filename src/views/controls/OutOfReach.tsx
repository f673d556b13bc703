import type { ReactNode } from 'react';
import { Maths } from '../../charts/Maths';
import { Mismatch } from '../../model/infeasible';
import { describeSetting } from '../../settings/describe';
import { bitsText } from '../../settings/format';
import { keysOf } from '../../settings/keyTable';
import { lacksSymbols } from '../../settings/permalink';
import type { Reached } from '../../settings/reach';
import type { Fix, Refusal } from '../../settings/refusal';
import { resolve, settingTable, type Settings } from '../../settings/settings';
import { MissingSymbols } from './MissingSymbols';
import { Fixes, Refused, sentence } from './Refused';

interface Props {
  asked: Settings;
  reached: Reached;
  refusal: Refusal;
  onFix: (fix: Fix) => void;
}

function explain(asked: Settings, shown: Settings, refusal: Refusal): string {
  const [wanted, used] = [resolve(asked), resolve(shown)];
  const rate = bitsText(used.rate);
  if (refusal.cause instanceof Mismatch) {
    const changed = keysOf(settingTable).filter(
      (name) => shown[name] !== asked[name] && shown[name] !== null,
    );
    return `${sentence(refusal.message)} Showing ${changed.map((name) => describeSetting(name, used)).join(', ')}.`;
  }
  if (used.dmin !== wanted.dmin) {
    const lowered = used.rate === wanted.rate ? '' : `, at its limit of ${rate}`;
    return `No code has $d_min$ = ${wanted.dmin} here. Showing $d_min$ = ${used.dmin}${lowered}.`;
  }
  return wanted.power === null
    ? `The target of ${bitsText(wanted.rate, 3)} is out of reach: ${refusal.reason}. Showing that.`
    : `Power ${wanted.power} is out of reach: ${refusal.reason}. Showing ${rate}.`;
}

/** Says that the figures are of the best that can be had, and offers the ways to the target. */
export function OutOfReach({ asked, reached, refusal, onFix }: Props): ReactNode {
  if (!reached.design) return <Refused refusal={refusal} onFix={onFix} />;
  if (lacksSymbols(asked)) return <MissingSymbols hasStandIn />;
  return (
    <div className="refused out-of-reach" role="status">
      <p>
        <Maths>{explain(asked, reached.settings, refusal)}</Maths>
      </p>
      <Fixes refusal={refusal} onFix={onFix} />
    </div>
  );
}
