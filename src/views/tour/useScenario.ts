import { useMemo } from 'react';
import { bitsText } from '../../settings/format';
import { bestReachable, type Reached } from '../../settings/reach';
import type { Fix } from '../../settings/refusal';
import { settingTable, type Settings } from '../../settings/settings';
import { useStages, withDefaults } from './tried';

export interface Scenario extends Reached {
  /** What the sliders say. `settings` are the nearest to these that work. */
  asked: Settings;
  change: (change: Fix) => void;
  stage: number;
  /** Says what is shown where the sliders ask too much. */
  shortfall: string | null;
}

/** A step's own settings, which always give a figure. */
export function useScenario(initial: Settings, turns: readonly string[] = []): Scenario {
  const table = useMemo(() => withDefaults(settingTable, initial), [initial]);
  const [asked, change, stage] = useStages<Settings>(table, turns);
  return { ...useReached(asked), asked, change, stage };
}

export function useReached(asked: Settings): Reached & Pick<Scenario, 'shortfall'> {
  const reached = useMemo(() => bestReachable(asked), [asked]);
  const { rate, dmin } = reached.settings;
  const distance = dmin === asked.dmin ? '' : `, at distance ${dmin}`;
  return {
    ...reached,
    shortfall:
      reached.refusal && `Patterns run short, so this shows the most there is: ${bitsText(rate)}${distance}.`,
  };
}
