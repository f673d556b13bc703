import {
  FAIR_DISPLAY,
  FAIR_SETTINGS,
  hasPaperConventions,
  isFair,
  PAPER_DISPLAY,
  PAPER_SETTINGS,
} from '../settings/conventions';
import { defaultDisplay } from '../settings/display';
import { openedScene, type Opening } from '../settings/openedScene';
import { isOverlayId } from '../settings/overlays';
import { MOST_PINS } from '../settings/pins';
import type { Preset } from '../settings/presets';
import { showing } from '../settings/shownSchemes';
import { changeDisplay, changeSettings, undoable, useStore } from './store';

const { getState, setState } = useStore;

/** The one way in which a design takes the place of the user's. */
export function openDesign(opening: Opening): void {
  const { settings, display, pins, overlays, leftSerForCoding, refusedRows, designsOpened } = getState();
  const returnsToSer = leftSerForCoding && opening.settings.fec === 'none';
  const { scene, unpinned } = openedScene(
    { settings, display, pins, overlays },
    { ...opening, display: { ...(returnsToSer && { metric: 'ser' }), ...opening.display } },
  );
  undoable(() => {
    setState({
      ...scene,
      designsOpened: designsOpened + 1,
      refusedRows: scene.settings.symbols === settings.symbols ? refusedRows : null,
      highlighted: null,
      leftSerForCoding: leftSerForCoding && scene.display.metric === display.metric,
    });
    return (
      unpinned > 0 &&
      `The plot holds ${MOST_PINS} pins, so yours leave no room for ${unpinned} of this figure’s.`
    );
  });
}

export function openInExplore(opening: Opening): void {
  openDesign({ ...opening, display: { view: 'explore', panel: null, ...opening.display } });
}

const OF_EXPLORE = [
  'bounds',
  'metric',
  'level',
  'floor',
  'arq',
  'panel',
  'table',
  'signal-receivers',
  'signal-channel',
] as const;

/** A preset is a whole screen of Explore. Which of their overlays the user hides is no part of it. */
export function openPreset({ settings, pins }: Preset): void {
  const display = {
    ...Object.fromEntries(OF_EXPLORE.map((name) => [name, defaultDisplay[name]])),
    ...(hasPaperConventions(settings) ? PAPER_DISPLAY : FAIR_DISPLAY),
    hide: getState().display.hide.filter(isOverlayId),
  };
  openDesign({ settings, pins, display });
}

/** From the defaults to the paper's conventions and rivals, and from anything else to the defaults. */
export function switchConventions(): void {
  const { settings, display } = getState();
  const [conventions, rivals] = isFair(settings, display)
    ? [PAPER_SETTINGS, PAPER_DISPLAY]
    : [FAIR_SETTINGS, FAIR_DISPLAY];
  undoable(() => {
    changeSettings(conventions);
    changeDisplay({ ...rivals, compare: showing(settings.scheme, { ...display, ...rivals }).compare });
  });
}
