import { useMemo, type ReactNode } from 'react';
import { isShapedByEnergy } from '../../model/schemes/schemes';
import { listedCount } from '../../model/signal/listedSymbols';
import { symbolToShow } from '../../model/signal/initialPicture';
import { isDrawn } from '../../runs/figureCurves';
import { explorePanelOf } from '../../settings/display';
import type { ExplorePanel } from '../../settings/panelKeys';
import { bestReachable } from '../../settings/reach';
import { affects } from '../../settings/relevance';
import { changeDisplay, changeSettings, setPins, useStore } from '../../state/store';
import { useBuiltSettings } from '../../state/useBuiltSettings';
import { configurationText } from '../controls/configurationText';
import { Guarded } from '../shell/Guarded';
import { OwnTask } from '../shell/OwnTask';
import { lazyPart } from '../shell/lazy';
import { PanelSlot } from '../shell/Panel';
import { useTabTitle } from '../shell/useTabTitle';
import { CodeTabs } from './CodeTabs';
import { CurvesMenu } from './errors/CurvesMenu';
import { ErrorPanel } from './errors/ErrorPanel';
import { plottedCurves, type Plotted } from './errors/plotted';
import { useErrorFigure } from './errors/useErrorFigure';
import { Headline } from './headline/Headline';
import { PowerPanel } from './power/PowerPanel';
import { Sidebar } from './Sidebar';
import { TreePanel } from './tree/TreePanel';
import { useRivals } from './useRivals';

const AlphabetPanel = lazyPart(async () => (await import('./alphabet/AlphabetPanel')).AlphabetPanel);
const ExploreSignal = lazyPart(async () => (await import('./signal/ExploreSignal')).ExploreSignal);
const OwnPowerPanel = lazyPart(async () => (await import('./power/OwnPowerPanel')).OwnPowerPanel);

const NO_SCHEMES: readonly never[] = [];

const NOTHING_PLOTTED: Plotted = { curves: [], leftOut: [] };

export function ExploreView(): ReactNode {
  const asked = useBuiltSettings();
  const display = useStore((state) => state.display);
  const pins = useStore((state) => state.pins);
  const overlays = useStore((state) => state.overlays);
  const designsOpened = useStore((state) => state.designsOpened);
  const reached = useMemo(() => bestReachable(asked), [asked]);
  const { settings, design } = reached;

  useTabTitle(configurationText(reached));
  const only = explorePanelOf(display);

  const isCustom = affects('symbols', settings);
  const isEditing = isCustom && only === 'alphabet' && display.mode !== 'embed';
  const enlarged: ExplorePanel[] | null = isEditing ? ['alphabet', 'errors'] : only && [only];
  const shown: ExplorePanel[] = enlarged ?? ['power', 'errors', display.tab, 'signal'];
  const showsErrors = shown.includes('errors');
  // Beside the editor, the pinned original takes the place of the compared schemes.
  const compare = isEditing ? NO_SCHEMES : display.compare;
  const { rivals, search } = useRivals(settings, display, showsErrors ? compare : NO_SCHEMES);
  const plotted = useMemo(
    () => (showsErrors ? plottedCurves(settings, compare, pins, rivals) : NOTHING_PLOTTED),
    [showsErrors, settings, compare, pins, rivals],
  );
  const simulation = useErrorFigure(
    plotted.curves.map(({ curve }) => curve),
    { settings, display },
  );

  const power = { settings, asked, pins, onChange: changeSettings };
  const choice = design &&
    !only && {
      chosen: BigInt(symbolToShow(design, display['signal-symbol'])),
      onChoose: (symbol: bigint) =>
        symbol < listedCount(design) && changeDisplay({ 'signal-symbol': Number(symbol) }),
    };

  const panels: Record<ExplorePanel, ReactNode> = {
    power:
      design && (isCustom || isShapedByEnergy(settings)) ? (
        <OwnPowerPanel {...power} design={design} />
      ) : (
        <PowerPanel {...power} design={design} />
      ),
    errors: (
      <ErrorPanel
        scene={{ settings, display: { ...display, compare }, pins, overlays }}
        plotted={plotted}
        simulation={simulation}
        search={search}
        onDisplay={changeDisplay}
        onFix={changeSettings}
        onPins={setPins}
        menu={!isEditing && <CurvesMenu settings={settings} />}
      />
    ),
    tree: <TreePanel settings={settings} design={design} playsMerges={only !== null} {...choice} />,
    alphabet: (
      <AlphabetPanel
        settings={settings}
        design={design}
        isEditing={isEditing}
        offersEditing={display.mode !== 'embed'}
        {...choice}
      />
    ),
    signal: <ExploreSignal settings={settings} design={design} keys={display} />,
  };
  const tabs = (name: ExplorePanel): ReactNode =>
    display.mode === 'normal' &&
    (name === 'tree' || name === 'alphabet') && (
      <CodeTabs design={design} tab={name} onChange={(tab) => changeDisplay({ tab, panel: only && tab })} />
    );

  return (
    <div className="workspace">
      <Sidebar shown={only} />
      <div className="stage">
        <OwnTask isUrgent>
          <Headline
            asked={asked}
            reached={reached}
            curves={showsErrors ? plotted.curves.filter((curve) => isDrawn(curve, display.hide)) : null}
            figure={simulation.started}
            display={display}
            onChange={changeSettings}
          />
        </OwnTask>
        <div className={isEditing ? 'panels editing' : only ? 'panels' : 'panels four'}>
          {shown.map((name) => (
            <Guarded key={`${name} ${designsOpened}`}>
              <OwnTask isUrgent={only !== null || name === 'errors'}>
                <PanelSlot
                  value={{
                    name,
                    canResize: display.mode === 'normal' && (!only || name === only),
                    tabs: tabs(name),
                    isSmall: name !== only,
                  }}
                >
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
