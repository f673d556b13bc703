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
import type { Reached } from '../../settings/reach';
import { attempt, Refusal, type Fix } from '../../settings/refusal';
import { resolve, type Settings } from '../../settings/settings';
import { ConditionsLine } from '../controls/ConditionsLine';
import { OutOfReach } from '../controls/OutOfReach';
import { Introduction } from './Introduction';

interface Props {
  asked: Settings;
  reached: Reached;
  /** Whether to open with what SSK is. A notice that the target is out of reach takes that line. */
  isIntroduced: boolean;
  onChange: (change: Fix) => void;
}

/** The result in one sentence, and under it the conditions. */
export function Headline({ asked, reached, isIntroduced, onChange }: Props): ReactNode {
  const { settings, design, refusal } = reached;
  return (
    <div className="headline in-lines">
      {refusal ? (
        <OutOfReach asked={asked} reached={reached} refusal={refusal} onFix={onChange} />
      ) : (
        isIntroduced && <Introduction />
      )}
      {design && <Carries settings={settings} design={design} />}
      <ConditionsLine settings={asked} design={design}>
        {design && !refusal && <Advice settings={settings} design={design} onChange={onChange} />}
      </ConditionsLine>
    </div>
  );
}

function Carries({ settings, design }: { settings: Settings; design: Design }): ReactNode {
  const { rate, targetRate, power } = design;
  const decimals = Math.abs(rate - targetRate) < 0.01 ? 3 : 2;
  const [achieved, target] = [brief(rate, decimals), brief(targetRate, decimals)];
  return (
    <p>
      {schemeName(settings)} carries <b>{bitsText(rate, decimals)}</b>
      {achieved !== target && ` (target ${target})`}
      {design.isOnOff ? (
        <>
          {' '}
          at <b>power {fixed(power)}</b>
        </>
      ) : (
        ` with ${countOf(design.rfChains, 'RF chain')}`
      )}
      {againstGssk(settings, design)}.
    </p>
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
