import { useMemo, type ReactNode } from 'react';
import { ONLY_PANEL, PANELS, type PanelName } from '../../settings/display';
import { designOf } from '../../settings/feasibility';
import { attempt, Refusal } from '../../settings/refusal';
import { changeDisplay, changeSettings, useStore } from '../../state/store';
import { IconButton } from '../controls/IconButton';
import { Guarded } from '../shell/Guarded';
import { OwnTask } from '../shell/OwnTask';
import { PanelButton } from '../shell/Panel';
import { AlphabetPanel } from './alphabet/AlphabetPanel';
import { CurvesMenu } from './errors/CurvesMenu';
import { ErrorPanel } from './errors/ErrorPanel';
import { Headline } from './Headline';
import { PowerPanel } from './power/PowerPanel';
import { Sidebar } from './Sidebar';
import { TreePanel } from './tree/TreePanel';

const PANEL_NAMES: Record<PanelName, string> = {
  power: 'the power plot',
  errors: 'the error plot',
  tree: 'the tree',
  alphabet: 'the alphabet',
};

export function ExploreView(): ReactNode {
  const settings = useStore((state) => state.settings);
  const display = useStore((state) => state.display);
  const pins = useStore((state) => state.pins);
  const overlays = useStore((state) => state.overlays);
  const outcome = useMemo(() => attempt(() => designOf(settings)), [settings]);
  const design = outcome instanceof Refusal ? null : outcome;
  const only = display.panel ?? ONLY_PANEL[display.mode];

  const panels: Record<PanelName, ReactNode> = {
    power: <PowerPanel settings={settings} design={design} onChange={changeSettings} />,
    errors: (
      <ErrorPanel
        scene={{ settings, display, pins, overlays }}
        onDisplay={changeDisplay}
        onFix={changeSettings}
        menu={<CurvesMenu />}
      />
    ),
    tree: <TreePanel settings={settings} design={design} playsMerges={only !== null} />,
    alphabet: <AlphabetPanel settings={settings} design={design} />,
  };
  const sizeButton = (name: PanelName): ReactNode =>
    display.mode === 'normal' && (
      <IconButton
        icon={only ? 'shrink' : 'enlarge'}
        label={only ? 'Show all panels' : `Enlarge ${PANEL_NAMES[name]}`}
        onClick={() => changeDisplay({ panel: only ? null : name })}
      />
    );

  return (
    <div className="workspace">
      <Sidebar shown={only} />
      <div className="stage">
        <OwnTask>
          <Headline settings={settings} outcome={outcome} onChange={changeSettings} />
        </OwnTask>
        <div className={only ? 'panels' : 'panels four'}>
          {(only ? [only] : PANELS).map((name) => (
            <Guarded key={name}>
              <OwnTask>
                <PanelButton value={sizeButton(name)}>{panels[name]}</PanelButton>
              </OwnTask>
            </Guarded>
          ))}
        </div>
      </div>
    </div>
  );
}
