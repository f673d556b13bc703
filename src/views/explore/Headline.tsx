import type { ReactNode } from 'react';
import { bitsText, brief, fixed } from '../../charts/format';
import { searchesFully } from '../../model/codes/candidateCodes';
import { sizeOf } from '../../model/codes/code';
import { countOf } from '../../model/countOf';
import { roundRateDown } from '../../model/infeasible';
import type { Design } from '../../model/schemes/design';
import { greatestPrefixRate } from '../../model/shaping/guaranteed';
import { baselineOf, schemeName } from '../../settings/comparisons';
import { designOf, isFeasible } from '../../settings/feasibility';
import { attempt, Refusal, type Fix } from '../../settings/refusal';
import { resolve, type Settings } from '../../settings/settings';
import { Refused } from '../controls/Refused';

interface Props {
  settings: Settings;
  outcome: Design | Refusal;
  onChange: (change: Fix) => void;
}

/** The design in one sentence, or why there is none. */
export function Headline({ settings, outcome, onChange }: Props): ReactNode {
  if (outcome instanceof Refusal)
    return (
      <div className="headline">
        <Refused refusal={outcome} onFix={onChange} />
      </div>
    );
  const { rate, targetRate, power } = outcome;
  const decimals = Math.abs(rate - targetRate) < 0.01 ? 3 : 2;
  const [achieved, target] = [brief(rate, decimals), brief(targetRate, decimals)];
  return (
    <div className="headline">
      <p>
        {schemeName(settings)} carries <b>{bitsText(rate, decimals)}</b>
        {achieved !== target && ` (target ${target})`}
        {outcome.isOnOff ? (
          <>
            {' '}
            at <b>power {fixed(power)}</b>
          </>
        ) : (
          ` with ${countOf(outcome.rfChains, 'RF chain')}`
        )}
        {againstGssk(settings, outcome)}.
      </p>
      <Advice settings={settings} design={outcome} onChange={onChange} />
    </div>
  );
}

function againstGssk(settings: Settings, design: Design): string {
  const baseline = design.isOnOff ? baselineOf(settings) : null;
  if (!baseline) return '';
  const gssk = attempt(() => designOf(baseline));
  if (gssk instanceof Refusal) return '; GSSK cannot reach the target';
  return `; GSSK needs ${fixed(gssk.power)}${gssk.rate === design.targetRate ? '' : ` for ${gssk.rate} bits`}`;
}

function Advice({
  settings,
  design,
  onChange,
}: {
  settings: Settings;
  design: Design;
  onChange: Props['onChange'];
}): ReactNode {
  if (!design.isOnOff)
    return (
      <p className="help">
        Its QAM order, under Design, sets the rate. The power plot is of the on-off schemes.
      </p>
    );
  if (!design.shaping) return null;
  const { nt, dmin, code } = resolve(settings);
  if (design.rate < design.targetRate - 1e-9) {
    const most = roundRateDown(greatestPrefixRate(sizeOf(design.shaping.spectrum)));
    return isFeasible({ ...settings, mapping: 'guaranteed' }) ? (
      <button type="button" className="offer" onClick={() => onChange({ mapping: 'guaranteed' })}>
        Short of the target: use the guaranteed mapping
      </button>
    ) : (
      <p className="help">Short of the target: no prefix code here carries more than {most} bits.</p>
    );
  }
  if (!design.shaping.mapping.proven)
    return <p className="help">The search was cut short: this mapping is not proven best.</p>;
  return (
    code === 'best' &&
    !searchesFully(nt, dmin) && <p className="help">At this size, not every code is tried.</p>
  );
}
