import { useMemo, type ReactNode } from 'react';
import { defaultDisplay, displayTable, type Display } from '../../../settings/display';
import { integer } from '../../../settings/field';
import type { KeyTable } from '../../../settings/keyTable';
import { openingScene } from '../../../settings/permalink';
import { settingTable, type Settings } from '../../../settings/settings';
import { openInExplore } from '../../../state/openDesign';
import { Slider } from '../../controls/Slider';
import { ErrorPanel } from '../../explore/errors/ErrorPanel';
import { plottedCurves } from '../../explore/errors/plotted';
import { useErrorFigure } from '../../explore/errors/useErrorFigure';
import { useRivals } from '../../explore/useRivals';
import { ASK } from '../../presenter/turns';
import { Step } from '../Step';
import { useStages } from '../tried';

const KEYS: KeyTable<Pick<Settings, 'rate'> & Pick<Display, 'metric' | 'level'>> = {
  rate: { ...settingTable.rate, field: integer(2, 5) },
  metric: displayTable.metric,
  level: displayTable.level,
};
const PLOT = { bounds: [], floor: 1e-5, hide: [] } satisfies Partial<Display>;
const [PAPERS, FAIREST] = [
  ['ee-hssk', 'gssk', 'qam'],
  ['ee-hssk', 'gssk', 'qam', 'sm'],
] as const;

export function RivalsStep(): ReactNode {
  const [{ rate, ...read }, change, stage] = useStages(KEYS, [ASK]);
  const settings = useMemo(() => ({ ...openingScene.settings, rate }), [rate]);
  const compare = stage === 1 ? PAPERS : FAIREST;
  const shown = { ...PLOT, ...read, compare, rivals: stage === 1 ? 'paper' : 'best' } as const;
  const display = { ...defaultDisplay, ...shown };
  const { rivals, search } = useRivals(settings, display, compare);
  const plotted = useMemo(() => plottedCurves(settings, compare, [], rivals), [settings, compare, rivals]);
  const scene = { settings, display, pins: [], overlays: [] };
  const simulation = useErrorFigure(
    plotted.curves.map(({ curve }) => curve),
    scene,
  );
  return (
    <Step
      text={
        stage === 1
          ? [
              'The paper gives EE-HSSK three RF chains, and QAM only one. Here EE-HSSK carries the whole rate, and pays for the bits that a frame borrows from the next. It still leads.',
              'From here on the curves lie 3 dB further right, since we count noise as textbooks do, and the paper counts only half of it.',
            ]
          : [
              'Not at 4 bits. With two chains, QAM comes close. And *spatial modulation (SM)* needs the least of all, with a single chain: it switches on one antenna, which sends a QAM wave.',
              '*QPSK* is QAM with four waves, and *BPSK* with two. Drag the rate, and each rival chooses its design anew.',
            ]
      }
      question={
        stage === 1
          ? 'Let every rival choose its best design on the same 7 antennas and 3 chains. Is EE-HSSK still first?'
          : undefined
      }
      controls={
        stage > 1 && (
          <Slider
            label={settingTable.rate.label}
            value={rate}
            min={2}
            max={5}
            onChange={(next) => change({ rate: next })}
          />
        )
      }
      opens={{ settings, display: { ...shown, panel: 'errors' } }}
    >
      <ErrorPanel
        {...{ scene, plotted, simulation, search }}
        shown={plotted.curves.length}
        onDisplay={change}
        onFix={(fix) => openInExplore({ settings: { ...settings, ...fix } })}
      />
    </Step>
  );
}
