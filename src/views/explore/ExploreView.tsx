import { useMemo, type ReactNode } from 'react';
import { listedCount } from '../../model/signal/listedSymbols';
import { symbolToShow } from '../../model/signal/opening';
import { contestOf, curvesOf } from '../../settings/contest';
import { ONLY_PANEL, type PanelName } from '../../settings/display';
import { bestReachable } from '../../settings/reach';
import { changeDisplay, changeSettings, setPins, useStore } from '../../state/store';
import { useHeld } from '../../state/useHeld';
import { configurationText } from '../controls/configurationText';
import { IconButton } from '../controls/IconButton';
import { Guarded } from '../shell/Guarded';
import { OwnTask } from '../shell/OwnTask';
import { lazyPart } from '../shell/lazy';
import { PanelSlot } from '../shell/Panel';
import { useTabTitle } from '../shell/useTabTitle';
import { CodeTabs } from './CodeTabs';
import { CurvesMenu } from './errors/CurvesMenu';
import { ErrorPanel } from './errors/ErrorPanel';
import { UnseenFigure } from './errors/UnseenFigure';
import { Headline } from './headline/Headline';
import { PowerPanel } from './power/PowerPanel';
import { Sidebar } from './Sidebar';
import { TreePanel } from './tree/TreePanel';

const AlphabetPanel = lazyPart(async () => (await import('./alphabet/AlphabetPanel')).AlphabetPanel);
const ExploreSignal = lazyPart(async () => (await import('./signal/ExploreSignal')).ExploreSignal);

const PANEL_NAMES: Record<PanelName, string> = {
  power: 'the power plot',
  errors: 'the error plot',
  tree: 'the tree',
  alphabet: 'the alphabet',
  signal: 'what the receiver sees',
};

export function ExploreView(): ReactNode {
  const asked = useStore((state) => state.settings);
  const display = useStore((state) => state.display);
  const pins = useStore((state) => state.pins);
  const overlays = useStore((state) => state.overlays);
  const reached = useMemo(() => bestReachable(asked), [asked]);
  const { settings, design } = reached;
  const isAtRest = useHeld(settings) === settings;
  const contest = useMemo(() => contestOf(settings, isAtRest), [settings, isAtRest]);
  useTabTitle(configurationText(reached));
  const only = display.panel ?? ONLY_PANEL[display.mode];

  const shown: PanelName[] = only ? [only] : ['power', 'errors', display.tab, 'signal'];
  const choice = design &&
    !only && {
      chosen: BigInt(symbolToShow(design, display['signal-symbol'])),
      onChoose: (symbol: bigint) =>
        symbol < listedCount(design) && changeDisplay({ 'signal-symbol': Number(symbol) }),
    };

  const panels: Record<PanelName, ReactNode> = {
    power: (
      <PowerPanel settings={settings} asked={asked} design={design} pins={pins} onChange={changeSettings} />
    ),
    errors: (
      <ErrorPanel
        scene={{ settings, display, pins, overlays }}
        onDisplay={changeDisplay}
        onFix={changeSettings}
        onPins={setPins}
        alongside={curvesOf(contest)}
        menu={<CurvesMenu settings={settings} />}
      />
    ),
    tree: <TreePanel settings={settings} design={design} playsMerges={only !== null} {...choice} />,
    alphabet: <AlphabetPanel settings={settings} design={design} {...choice} />,
    signal: <ExploreSignal settings={settings} design={design} keys={display} />,
  };
  const sizeButton = (name: PanelName): ReactNode =>
    display.mode === 'normal' && (
      <IconButton
        icon={only ? 'shrink' : 'enlarge'}
        label={only ? 'Show all panels' : `Enlarge ${PANEL_NAMES[name]}`}
        onClick={() => changeDisplay({ panel: only ? null : name })}
      />
    );
  const tabs = (name: PanelName): ReactNode =>
    display.mode === 'normal' &&
    (name === 'tree' || name === 'alphabet') && (
      <CodeTabs
        settings={settings}
        design={design}
        tab={name}
        onChange={(tab) => changeDisplay({ tab, panel: only && tab })}
      />
    );

  return (
    <div className="workspace">
      <Sidebar shown={only} />
      <div className="stage">
        <OwnTask>
          <Headline
            asked={asked}
            reached={reached}
            contest={contest}
            display={display}
            onChange={changeSettings}
          />
          {!shown.includes('errors') && (
            <UnseenFigure curves={curvesOf(contest)} settings={settings} display={display} />
          )}
        </OwnTask>
        <div className={only ? 'panels' : 'panels four'}>
          {shown.map((name) => (
            <Guarded key={name}>
              <OwnTask>
                <PanelSlot value={{ button: sizeButton(name), tabs: tabs(name), isSmall: !only }}>
                  {panels[name]}
                </PanelSlot>
              </OwnTask>
            </Guarded>
          ))}
        </div>
      </div>
    </div>
  );
}
