import type { ReactNode } from 'react';
import { searchesFully } from '../../../model/codes/candidateCodes';
import { sizeOf } from '../../../model/codes/code';
import { countOf } from '../../../model/countOf';
import { roundRateDown } from '../../../model/infeasible';
import type { Design } from '../../../model/schemes/design';
import { greatestPrefixRate } from '../../../model/shaping/guaranteed';
import type { FigureResult } from '../../../runs/errorFigure';
import type { FigureCurve } from '../../../runs/figureCurves';
import { BASELINE, schemeName } from '../../../settings/comparisons';
import { bitsText, brief, fixed, significant } from '../../../settings/format';
import type { Display } from '../../../settings/display';
import { isFeasible } from '../../../settings/feasibility';
import { informationRate } from '../../../settings/rates';
import type { Reached } from '../../../settings/reach';
import type { Fix } from '../../../settings/refusal';
import { affects } from '../../../settings/relevance';
import { resolve, type Settings } from '../../../settings/settings';
import type { StartedRun } from '../../../state/useRun';
import { ConditionsLine } from '../../controls/ConditionsLine';
import { ConventionsButton } from '../../controls/ConventionsButton';
import { OutOfReach } from '../../controls/OutOfReach';
import { Introduction } from './Introduction';
import { Result } from './Result';

interface Props {
  asked: Settings;
  reached: Reached;
  /** The curves that the error plot draws. Null while it is not on the screen. */
  curves: readonly FigureCurve[] | null;
  figure: StartedRun<FigureResult>;
  display: Display;
  onChange: (change: Fix) => void;
}

/** What SSK is, or in its place that the target is out of reach; then what is drawn, and under it the conditions. */
export function Headline({ asked, reached, curves, figure, display, onChange }: Props): ReactNode {
  const { settings, design, refusal } = reached;
  const baseline = curves?.find(
    (curve) => curve.pin === null && curve.settings.scheme === BASELINE && settings.scheme !== BASELINE,
  );
  const carries = design ? carried(settings, design, baseline?.design) : undefined;
  return (
    <div className="headline in-lines">
      {refusal ? (
        <OutOfReach asked={asked} reached={reached} refusal={refusal} onFix={onChange} />
      ) : (
        display.mode === 'normal' && <Introduction />
      )}
      {curves && curves.length > 0 && <Result {...{ settings, curves, figure, display }} />}
      {!curves && carries && (
        <p className="result">
          {schemeName(settings)} carries <b>{carries}</b>.
        </p>
      )}
      <ConditionsLine settings={asked} shown={settings} design={design} lead={curves ? carries : undefined}>
        <ConventionsButton />
        {design && !refusal && <Advice settings={settings} design={design} />}
      </ConditionsLine>
    </div>
  );
}

/** "3.64 bits (target 4) at power 1.25, GSSK at 2.00" */
function carried(settings: Settings, design: Design, baseline?: Design): string {
  const { rate, targetRate, power } = design;
  // A rate just short of its target must not read as the target.
  const decimals = rate < targetRate && rate > targetRate - 0.01 ? 3 : 2;
  const [achieved, target] = [brief(rate, decimals), brief(targetRate, decimals)];
  const bits =
    settings.fec === 'none'
      ? bitsText(rate, decimals) + (achieved === target ? '' : ` (target ${target})`)
      : `${bitsText(informationRate(design, settings))} (${achieved} with parity)`;
  const chains = `with ${countOf(design.rfChains, 'RF chain')}`;
  if (!design.isOnOff) return `${bits}${design.shaping ? ` at power ${significant(power)}` : ''} ${chains}`;

  const gssk = baseline ? `, GSSK at ${fixed(baseline.power)}` : '';
  return `${bits} at power ${fixed(power)}${gssk}`;
}

function Advice({ settings, design }: { settings: Settings; design: Design }): ReactNode {
  if (!affects('rate', settings) && affects('order', settings))
    return (
      <p className="help">Its order, under Design, sets the rate. The power plot is of the on-off schemes.</p>
    );
  if (!design.shaping) return null;
  const { nt, dmin, code } = resolve(settings);
  if (design.rate < design.targetRate - 1e-9) {
    const most = roundRateDown(greatestPrefixRate(sizeOf(design.shaping.spectrum)));
    return (
      !isFeasible({ ...settings, mapping: 'guaranteed' }) && (
        <p className="help">Short of the target: no prefix code here carries more than {bitsText(most)}.</p>
      )
    );
  }
  if (!design.shaping.mapping.proven)
    return <p className="help">The search was cut short: this mapping is not proven best.</p>;
  return (
    affects('code', settings) &&
    code === 'best' &&
    !searchesFully(nt, dmin) && <p className="help">At this size, not every code is tried.</p>
  );
}
