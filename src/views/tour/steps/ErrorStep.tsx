import { useMemo, type ReactNode } from 'react';
import { schemeLooks, type Look } from '../../../charts/looks';
import { PAPER_DISPLAY } from '../../../settings/conventions';
import { curveSpecOf } from '../../../settings/curve';
import { defaultDisplay, displayTable, type Display } from '../../../settings/display';
import { designOf } from '../../../settings/feasibility';
import type { Preset } from '../../../settings/presets';
import type { Settings } from '../../../settings/settings';
import { openInExplore } from '../../../state/openDesign';
import { ErrorPanel } from '../../explore/errors/ErrorPanel';
import { useErrorFigure } from '../../explore/errors/useErrorFigure';
import { ASK, type Held } from '../../presenter/turns';
import { Step, type StepProps } from '../Step';
import { turnToStage, useStages, withDefaults } from '../tried';

/** Where the paper reads its gains. */
const LEVELS: Partial<Record<Display['metric'], number>> = { ser: 1e-3, fer: 1e-2 };
const PLOT: Partial<Display> = { bounds: [], floor: 1e-5, ...PAPER_DISPLAY };

/** A curve, by its full name and by what it changes in the step's settings. A second of one scheme needs a look. */
type Curve = readonly [name: string, change: Partial<Settings>, look?: Look];

export interface Stage extends Pick<StepProps, 'text' | 'question'> {
  adds: readonly Curve[];
}

/** An error plot that is told curve by curve. */
export interface Story {
  /** Its settings, and with its pins what "Open in Explore" shows. */
  preset: Pick<Preset, 'settings' | 'pins'>;
  display?: Partial<Display>;
  stages: readonly Stage[];
}

interface Props {
  story: Story;
  controls?: ReactNode;
  onward?: Held | null;
}

export function ErrorStep({ story: { preset, display, stages }, controls, onward }: Props): ReactNode {
  const { settings, pins } = preset;
  const table = useMemo(
    () => withDefaults(displayTable, { metric: display?.metric ?? 'ser', level: display?.level ?? 1e-3 }),
    [display],
  );
  const turns = stages.slice(0, -1).map(({ question }) => (question ? ASK : 'Add a curve'));
  const [tried, change, stage] = useStages(table, turns, onward);
  const curves = useMemo(
    () =>
      stages
        .flatMap(({ adds }) => adds)
        .map(([name, changed, look]) => {
          const own = { ...settings, ...changed };
          return {
            name,
            isUserText: false,
            pin: null,
            look: look ?? schemeLooks[own.scheme],
            settings: own,
            design: designOf(own),
            curve: curveSpecOf(own),
          };
        }),
    [settings, stages],
  );
  const plot = { ...PLOT, ...display, ...tried };
  const onDisplay = (next: Partial<Display>): void =>
    change({ level: (next.metric && LEVELS[next.metric]) ?? plot.level, ...next });
  const scene = { settings, pins: [], overlays: [], display: { ...defaultDisplay, ...plot } };
  const simulation = useErrorFigure(
    curves.map(({ curve }) => curve),
    scene,
  );
  const { text, question } = stages[stage - 1];
  return (
    <Step
      text={text}
      question={question}
      controls={
        <>
          {controls}
          {stages.length > 2 && stage < stages.length && (
            <button type="button" className="offer" onClick={() => turnToStage(stages.length)}>
              Show all curves
            </button>
          )}
        </>
      }
      opens={{ settings, pins, display: { ...plot, panel: 'errors' } }}
    >
      <ErrorPanel
        scene={scene}
        plotted={{ curves, leftOut: [] }}
        simulation={simulation}
        shown={stages.slice(0, stage).flatMap(({ adds }) => adds).length}
        onDisplay={onDisplay}
        onFix={(fix) => openInExplore({ settings: { ...settings, ...fix } })}
      />
    </Step>
  );
}

/** For the second curve of a scheme: a colour, a marker and a dash that no first curve has. */
export const SECOND_LOOKS = {
  'ee-hssk': { colour: 'pin-3', shape: 'cross', dash: '1 4' },
  hssk: { colour: 'pin-1', shape: 'star', dash: '' },
  qam: { colour: 'pin-5', shape: 'circle', dash: '12 4' },
} satisfies Record<string, Look>;
