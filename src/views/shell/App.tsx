import { useLayoutEffect, useState, type ReactNode } from 'react';
import { useSelection } from '../../state/lecture/selection';
import { undoOpening } from '../../state/openDesign';
import { announce, useStore } from '../../state/store';
import { IconButton } from '../controls/IconButton';
import { ExploreView } from '../explore/ExploreView';
import { CurveImport } from './CurveImport';
import { Guarded } from './Guarded';
import { Header } from './Header';
import { KeysDialog, useKeys } from './keys';
import { lazyPart } from './lazy';
import { useTheme } from './theme';

const views = {
  explore: ExploreView,
  frame: lazyPart(async () => (await import('../frame/FrameView')).FrameView),
  tradeoffs: lazyPart(async () => (await import('../tradeoffs/TradeoffsView')).TradeoffsView),
  sweep: lazyPart(async () => (await import('../sweep/SweepView')).SweepView),
  paper: lazyPart(async () => (await import('../tour/TourView')).TourView),
};

const LectureHead = lazyPart(async () => (await import('../lecture/LectureHead')).LectureHead);
const Arrival = lazyPart(async () => (await import('../lecture/Arrival')).Arrival);
const Drawer = lazyPart(async () => (await import('../lecture/Drawer')).Drawer);

export function App(): ReactNode {
  const view = useStore((state) => state.display.view);
  // A slide has the large type of presenting, and all the controls of the view that it was made from.
  const mode = useStore(({ place, display }) => (place ? 'present' : display.mode));
  const place = useStore((state) => state.place);
  const isArriving = useStore((state) => state.arrival !== null);
  const isDrawerOpen = useSelection((selection) => selection.isDrawerOpen);
  const theme = useTheme();
  const [showsKeys, setShowsKeys] = useState(false);
  useKeys(() => setShowsKeys(true));
  useLayoutEffect(() => void Object.assign(document.documentElement.dataset, { mode, theme }), [mode, theme]);
  const View = views[view];
  return (
    <>
      <Header onHelp={() => setShowsKeys(true)} />
      <Notices />
      {place && <LectureHead place={place} />}
      <div className="desk">
        <main className={place?.isCovered ? 'covered' : undefined}>
          <Guarded key={view}>{isArriving ? <Arrival /> : <View />}</Guarded>
        </main>
        {isDrawerOpen && (
          <aside className="drawer" aria-label="Lecture">
            <Guarded>
              <Drawer />
            </Guarded>
          </aside>
        )}
      </div>
      <CurveImport />
      {showsKeys && <KeysDialog onClose={() => setShowsKeys(false)} />}
    </>
  );
}

const MOST_NOTICES = 6;

function Notices(): ReactNode {
  const notices = useStore((state) => state.notices);
  const canUndo = useStore((state) => state.beforeOpening !== null);
  if (notices.length === 0) return null;
  return (
    <div className="notices" role="alert">
      <ul>
        {notices.slice(0, MOST_NOTICES).map((notice, i) => (
          <li key={i}>{notice}</li>
        ))}
        {notices.length > MOST_NOTICES && <li>And {notices.length - MOST_NOTICES} more.</li>}
      </ul>
      {canUndo && (
        <button type="button" className="offer" onClick={undoOpening}>
          Undo
        </button>
      )}
      <IconButton icon="close" label="Dismiss" onClick={() => announce([])} />
    </div>
  );
}
