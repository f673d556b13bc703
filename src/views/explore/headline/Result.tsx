import type { ReactNode } from 'react';
import { countOf } from '../../../model/countOf';
import type { SchemeKey } from '../../../model/schemes/schemes';
import { readingOf, type FigureResult } from '../../../runs/errorFigure';
import { WHY_NO_READING } from '../../../runs/goal';
import { isRough, neededDb, type Candidate } from '../../../runs/tradeoffs/candidate';
import { comparisonOf, schemeName } from '../../../settings/comparisons';
import type { Display } from '../../../settings/display';
import type { HeadlineCurves } from '../../../settings/headlineCurves';
import { levelText } from '../../../settings/metricNames';
import { attempt, Refusal } from '../../../settings/refusal';
import { affects } from '../../../settings/relevance';
import { haveSameSymbols } from '../../../settings/sameSymbols';
import type { Settings } from '../../../settings/settings';
import { changeDisplay, changeSettings } from '../../../state/store';
import { useRunState, type StartedRun } from '../../../state/useRun';
import { Emphasised } from '../../controls/Emphasised';
import { useBestRival } from '../useRivals';
import { fairChanges } from './fairness';
import { contenderOf, resultSentence, rivalSentence, type BestRival, type Readings } from './sentences';

interface Props {
  settings: Settings;
  compared: HeadlineCurves;
  figure: StartedRun<FigureResult>;
  drawn: readonly SchemeKey[];
  isSettled: boolean;
  display: Display;
}

/** The gap to GSSK, from the very readings that the error plot's legend gives, and then the gap to the best rival. */
export function Result({ settings, compared, figure: started, drawn, isSettled, display }: Props): ReactNode {
  const { metric, level } = display;
  const { latest: figure, status } = useRunState(started);
  const readings: Readings = {
    of({ curve }) {
      const found = readingOf(figure?.curves.get(curve.key), metric, level);
      return found && { db: found.reading.value, isRough: found.isRough };
    },
    whyNone(named) {
      if (status === 'running' || readings.of(named)) return null;
      const reason = figure?.curves.get(named.curve.key)?.crossings[metric]?.reason;
      if (reason) return WHY_NO_READING[reason];
      return {
        done: 'its simulated points do not cross that level',
        stopped: 'the simulation was stopped',
        failed: 'the simulation failed',
      }[status];
    },
  };

  const contender = contenderOf(compared, readings);
  const own = readings.of(contender);
  // The search is uncoded, and takes ARQ for plain frame errors, so its readings would not compare with those.
  const isComparable = settings.fec === 'none' && metric !== 'ferArq';
  const best = useBestRival(
    settings,
    display,
    isSettled && status === 'done' && isComparable && own !== null,
  );
  const fair = fairChanges(settings, display, best?.settings.scheme);

  function bestRival(found: Candidate): BestRival {
    const { scheme, nt } = found.settings;
    const plotted = attempt(() =>
      display.rivals === 'best' ? found.settings : comparisonOf(settings, scheme),
    );
    const isDrawn =
      drawn.includes(scheme) && !(plotted instanceof Refusal) && haveSameSymbols(plotted, found.settings);
    return {
      name:
        schemeName(found.settings) + (affects('nt', found.settings) ? ` on ${countOf(nt, 'antenna')}` : ''),
      rate: found.rate,
      reading: { db: neededDb(found), isRough: isRough(found) },
      isDrawn,
    };
  }

  return (
    <>
      <p className="result">
        <Emphasised>
          {resultSentence(compared, readings, levelText(display), drawn.includes(settings.scheme))}
        </Emphasised>
      </p>
      <p className="rival">
        {fair && (
          <button
            type="button"
            className="offer"
            title="The best design of each rival, with SM among them; the guaranteed mapping; and borrowed bits charged"
            onClick={() => {
              changeSettings(fair.settings);
              changeDisplay(fair.display);
            }}
          >
            Compare fairly
          </button>
        )}
        {best && own && (
          <span>
            <Emphasised>{rivalSentence(contender, own, bestRival(best))}</Emphasised>
          </span>
        )}
      </p>
    </>
  );
}
