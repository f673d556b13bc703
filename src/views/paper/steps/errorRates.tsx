import { useMemo, type ReactNode } from 'react';
import { defaultDisplay, displayTable, type Display } from '../../../settings/display';
import { presets, type Preset } from '../../../settings/presets';
import { openInExplore } from '../../../state/store';
import { ErrorPanel } from '../../explore/errors/ErrorPanel';
import { Step } from '../Step';
import { useTried, withDefaults } from '../tried';

/** Where the paper reads its gains. */
const LEVELS: Partial<Record<Display['metric'], number>> = { ser: 1e-3, fer: 1e-2 };

const PLOT: Partial<Display> = {
  bounds: [],
  floor: 1e-5,
  compare: defaultDisplay.compare,
};

interface Props {
  preset: Pick<Preset, 'settings' | 'pins'>;
  text: readonly ReactNode[];
  shown?: Partial<Display>;
}

/** A step whose figure is the error plot of a preset. */
export function ErrorStep({ preset, text, shown }: Props): ReactNode {
  const { settings } = preset;
  const table = useMemo(
    () => withDefaults(displayTable, { metric: shown?.metric ?? 'ser', level: shown?.level ?? 1e-3 }),
    [shown],
  );
  const [tried, change] = useTried(table);
  const plot = { ...PLOT, ...shown, ...tried };
  const onDisplay = (next: Partial<Display>): void =>
    change({ level: (next.metric && LEVELS[next.metric]) ?? plot.level, ...next });
  return (
    <Step text={text} opens={{ settings, pins: preset.pins, display: { ...plot, panel: 'errors' } }}>
      <ErrorPanel
        scene={{ settings, pins: preset.pins, overlays: [], display: { ...defaultDisplay, ...plot } }}
        onDisplay={onDisplay}
        onFix={(fix) => openInExplore({ ...settings, ...fix })}
      />
    </Step>
  );
}

export function SevenStep(): ReactNode {
  const text = [
    'Less power for each bit moves a curve to the left. The legend reads off the energy per bit that each scheme needs at the dotted level, and its gap to EE-HSSK with 3 RF chains.',
    'Allowing all 7 chains changes next to nothing. HSSK at distance 3 pays more power than its distance earns back.',
    'Switch from symbol errors (SER) to frame errors (FER) to see what ARQ adds.',
  ];
  return <ErrorStep preset={presets.seven} text={text} />;
}

export function TenStep(): ReactNode {
  const text = [
    'The larger system tells the same story, and QAM falls further behind: 64 points on one antenna crowd together, and two streams of 8-QAM win back only part of the loss.',
    'Notice the rates in the legend. Huffman does not hit the target, so each curve is charged for the bits it really carries.',
  ];
  return <ErrorStep preset={presets.ten} text={text} />;
}
