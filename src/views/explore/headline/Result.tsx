import type { ReactNode } from 'react';
import { schemes } from '../../../model/schemes/schemes';
import { readingOf, type FigureResult } from '../../../runs/errorFigure';
import type { FigureCurve } from '../../../runs/figureCurves';
import { WHY_NO_READING } from '../../../runs/goal';
import { BASELINE } from '../../../settings/comparisons';
import type { Display } from '../../../settings/display';
import { levelText, onAxis } from '../../../settings/metricNames';
import { informationRate } from '../../../settings/rates';
import type { Settings } from '../../../settings/settings';
import { useRunState, type StartedRun } from '../../../state/useRun';
import { Emphasised } from '../../controls/Emphasised';
import { resultSentence, type Drawn } from './sentences';

interface Props {
  settings: Settings;
  /** The curves that the error plot draws. */
  curves: readonly FigureCurve[];
  figure: StartedRun<FigureResult>;
  display: Display;
}

const WHY_ENDED = {
  running: null,
  done: 'its simulated points do not cross that level',
  stopped: 'the simulation was stopped',
  failed: 'the simulation failed',
};

/** A user's name must open neither a symbol nor an emphasis. */
const asMarkup = ({ name, isUserText }: FigureCurve): string =>
  isUserText ? name.replaceAll('$', '＄').replaceAll('*', '∗') : name;

/** The design's gaps, from the very readings that the error plot's legend gives. */
export function Result({ settings, curves, figure: started, display }: Props): ReactNode {
  const { metric, level } = display;
  const { latest: figure, status } = useRunState(started);
  function drawn(curve: FigureCurve, name = asMarkup(curve)): Drawn {
    const result = figure?.curves.get(curve.curve.key);
    const found = readingOf(result, metric, level);
    const reason = result?.crossings.level === level ? result.crossings[metric]?.reason : undefined;
    return {
      name,
      rate: informationRate(curve.design, curve.settings),
      reading: found && { value: found.reading.value, isRough: found.isRough },
      whyNone: reason ? WHY_NO_READING[reason] : WHY_ENDED[status],
    };
  }
  const own = curves.find((curve) => curve.pin === null && curve.settings.scheme === settings.scheme);
  const compared = curves
    .filter((curve) => curve.pin === null && curve !== own)
    .map((curve) => drawn(curve, schemes[curve.settings.scheme].name));
  // A pin may be on another channel, so it counts only where no compared scheme has a reading.
  const pinned = curves.filter(({ pin }) => pin !== null).map((curve) => drawn(curve));
  const contest = {
    own: own ? drawn(own) : null,
    baseline: compared.find(({ name }) => name === schemes[BASELINE].name) ?? null,
    others: compared.some(({ reading }) => reading) ? compared : pinned,
  };
  return (
    <p className="result">
      <Emphasised>{onAxis(resultSentence(contest, levelText(display)), settings)}</Emphasised>
    </p>
  );
}
