import { flatText } from '../settings/describe';
import { openedScene, type Opening } from '../settings/openedScene';
import { MOST_PINS } from '../settings/pins';
import { useStore } from './store';

const { getState, setState } = useStore;

/** The one way in which a design takes the place of the user's. What has to give way is named, with Undo. */
export function openDesign(opening: Opening): void {
  const { settings, display, pins, overlays, leftSerForCoding, refusedRows, designsOpened } = getState();
  const before = { settings, display, pins, overlays, leftSerForCoding, refusedRows };
  const returnsToSer = leftSerForCoding && opening.settings.fec === 'none';
  const { scene, setAside, unpinned } = openedScene(before, {
    ...opening,
    display: { ...(returnsToSer && { metric: 'ser' }), ...opening.display },
  });
  const notices = [
    setAside.length > 0 && `This design opens without your ${flatText(setAside.join(', '))}.`,
    unpinned > 0 &&
      `The plot holds ${MOST_PINS} pins, so yours leave no room for ${unpinned} of this figure’s.`,
  ].filter((notice) => notice !== false);
  setState({
    ...scene,
    notices,
    beforeOpening: notices.length > 0 ? before : null,
    designsOpened: designsOpened + 1,
    refusedRows: scene.settings.symbols === settings.symbols ? refusedRows : null,
    highlighted: null,
    leftSerForCoding: leftSerForCoding && scene.display.metric === display.metric,
  });
}

export function openInExplore(opening: Opening): void {
  openDesign({ ...opening, display: { view: 'explore', panel: null, ...opening.display } });
}

export function undoOpening(): void {
  setState({ ...getState().beforeOpening, notices: [], beforeOpening: null });
}
