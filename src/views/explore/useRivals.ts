import { useMemo } from 'react';
import type { SchemeKey } from '../../model/schemes/schemes';
import { WORK_PER_READING } from '../../runs/errorFigure';
import { errorGoal } from '../../runs/goal';
import { WorkContext } from '../../runs/workContext';
import { DESIGN_KEYS } from '../../runs/tradeoffs/need';
import type { Rivals } from '../../runs/tradeoffs/runRivals';
import { rateToCompareAt } from '../../settings/comparisons';
import type { Display } from '../../settings/display';
import { designOf } from '../../settings/feasibility';
import { attempt, Refusal } from '../../settings/refusal';
import { resolve, type Settings } from '../../settings/settings';
import { resultCache } from '../../state/browserCache';
import { onDemand } from '../../state/onDemand';
import { useRun, type Run } from '../../state/useRun';

const loadSearch = onDemand(() => import('../../runs/tradeoffs/runRivals'));

/** What an earlier search found, as far as it still fits, so that a drag does not blank the plot. */
function stillFitting(earlier: Rivals, settings: Settings): Rivals {
  const { nt, nr, rf } = resolve(settings);
  const target = attempt(() => rateToCompareAt(settings));
  return Object.fromEntries(
    Object.entries(earlier).flatMap(([scheme, rival]) => {
      if (rival instanceof Refusal || target instanceof Refusal) return [];
      const chosen = Object.fromEntries(DESIGN_KEYS.map((name) => [name, rival[name]]));
      const kept = { ...settings, nr, ...chosen };
      const design = attempt(() => designOf(kept));
      const fits =
        !(design instanceof Refusal) &&
        design.txAntennas <= nt &&
        design.rfChains <= rf &&
        design.rate >= target &&
        design.rate < target + 1;
      return fits ? [[scheme, kept]] : [];
    }),
  );
}

/** The best design of each compared scheme, with `rivals=best`; and else null. */
export function useRivals(
  settings: Settings,
  display: Display,
  compare: readonly SchemeKey[],
): { rivals: Rivals | null; search: Run<Rivals> } {
  const { metric, level } = display;
  const wanted = display.rivals === 'best' ? compare.filter((scheme) => scheme !== settings.scheme) : null;
  const search = useRun<Rivals>(
    JSON.stringify(wanted && [settings, wanted, metric, level]),
    async (signal, report) => {
      if (!wanted) return;
      const { runRivals } = await loadSearch();
      await runRivals(
        new WorkContext(resultCache, signal, WORK_PER_READING),
        settings,
        wanted,
        errorGoal(metric, level),
        (found) => report(() => found),
      );
    },
  );
  const { result, latest } = search;
  const isOn = wanted !== null;
  const rivals = useMemo(
    () => (isOn ? (result ?? stillFitting(latest ?? {}, settings)) : null),
    [isOn, result, latest, settings],
  );
  return { rivals, search };
}
