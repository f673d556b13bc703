import { useMemo, useState } from 'react';
import type { SchemeKey } from '../../model/schemes/schemes';
import { WORK_PER_READING } from '../../runs/errorFigure';
import { errorGoal } from '../../runs/goal';
import { WorkContext } from '../../runs/workContext';
import { DESIGN_KEYS } from '../../runs/tradeoffs/need';
import type { Rivals } from '../../runs/tradeoffs/runRivals';
import { comparisonOf, rateToCompareAt } from '../../settings/comparisons';
import type { Display } from '../../settings/display';
import { designOf } from '../../settings/feasibility';
import { attempt, Refusal } from '../../settings/refusal';
import { resolve, type Settings } from '../../settings/settings';
import { searchedSchemes } from '../../settings/shownSchemes';
import { rivalsCache } from '../../state/browserCache';
import { onDemand } from '../../state/onDemand';
import { useStore } from '../../state/store';
import { useRun, type RunControl } from '../../state/useRun';

const loadSearch = onDemand(() => import('../../runs/tradeoffs/runRivals'));

/** A drag must rest this long before a search starts, and a search may take this long before stand-ins are drawn. */
const [REST_MILLISECONDS, PATIENCE_MILLISECONDS] = [200, 600];

const pause = (milliseconds: number): Promise<void> =>
  new Promise((resume) => void setTimeout(resume, milliseconds));

/** Of some designs, those that could be best rivals for `settings`: they carry its rate on its antennas and chains. */
function fitting(designs: readonly Partial<Settings>[], settings: Settings): Rivals {
  const { nt, nr, rf } = resolve(settings);
  const target = attempt(() => rateToCompareAt(settings));
  if (target instanceof Refusal) return {};
  return Object.fromEntries(
    designs.flatMap((rival) => {
      const kept = { ...settings, nr, ...Object.fromEntries(DESIGN_KEYS.map((name) => [name, rival[name]])) };
      const design = attempt(() => designOf(kept));
      const fits =
        !(design instanceof Refusal) &&
        design.txAntennas <= nt &&
        design.rfChains <= rf &&
        design.rate >= target &&
        design.rate < target + 1;
      return fits ? [[kept.scheme, kept]] : [];
    }),
  );
}

const isDesign = (rival: Settings | Refusal): rival is Settings => !(rival instanceof Refusal);

/**
 * The best design of each compared scheme, with `rivals=best`; and else null. Until the search has found one,
 * an earlier one that still fits stands in for it, or else the paper's, so that the plot is not left blank.
 */
export function useRivals(
  settings: Settings,
  display: Display,
  compare: readonly SchemeKey[],
): { rivals: Rivals | null; search: RunControl } {
  const { metric, level } = display;
  const isOn = display.rivals !== 'paper';
  const wanted = useMemo(
    () => searchedSchemes({ scheme: settings.scheme }, compare, display.rivals),
    [display.rivals, compare, settings.scheme],
  );
  const isDragging = useStore((state) => state.isDragging);
  const search = useRun<{ found: Rivals; isSlow: boolean }>(
    JSON.stringify(wanted.length > 0 && [settings, wanted, metric, level]),
    async (signal, report) => {
      if (wanted.length === 0) return;
      let state = { found: {}, isSlow: isDragging };
      function update(change: Partial<typeof state>): void {
        state = { ...state, ...change };
        report(() => state, true);
      }
      const patience = setTimeout(() => update({ isSlow: true }), PATIENCE_MILLISECONDS);
      try {
        const [{ runRivals }] = await Promise.all([loadSearch(), isDragging && pause(REST_MILLISECONDS)]);
        const context = new WorkContext(rivalsCache, signal, WORK_PER_READING);
        await runRivals(context, settings, wanted, errorGoal(metric, level), (found) => update({ found }));
      } finally {
        clearTimeout(patience);
      }
    },
  );
  const { result } = search;
  const [earlier, setEarlier] = useState<{ of: typeof result; rivals: Rivals }>({ of: null, rivals: {} });
  if (result && result !== earlier.of)
    setEarlier({ of: result, rivals: { ...earlier.rivals, ...result.found } });
  const isSlow = (result ?? search.latest)?.isSlow === true || isDragging;
  const rivals = useMemo(() => {
    if (!isOn) return null;
    const open = wanted.filter((scheme) => !result?.found[scheme]);
    const standIns = [
      ...(isSlow ? open.map((scheme) => attempt(() => comparisonOf(resolve(settings), scheme))) : []),
      ...open.flatMap((scheme) => earlier.rivals[scheme] ?? []),
    ];
    return { ...fitting(standIns.filter(isDesign), settings), ...result?.found };
  }, [isOn, wanted, isSlow, earlier, result, settings]);
  return { rivals, search };
}
