import { useLayoutEffect, useState, type ReactNode } from 'react';
import { hasHead } from '../../state/lecture/position';
import { announce, undoAction, useStore } from '../../state/store';
import { IconButton } from '../controls/IconButton';
import { useTurns } from '../presenter/turns';
import { CurrentView } from './CurrentView';
import { CurveImport } from './CurveImport';
import { Guarded } from './Guarded';
import { Header } from './Header';
import { KeysDialog, useKeys } from './keys';
import { lazyPart } from './lazy';
import { useTheme } from './theme';

const LectureHead = lazyPart(async () => (await import('../lecture/LectureHead')).LectureHead);
const Arrival = lazyPart(async () => (await import('../lecture/Arrival')).Arrival);
const TextSlide = lazyPart(async () => (await import('../lecture/TextSlide')).TextSlide);
const Handout = lazyPart(async () => (await import('../handout/Handout')).Handout);
const Drawer = lazyPart(async () => (await import('../lecture/Drawer')).Drawer);

export function App(): ReactNode {
  // A slide has the large type of presenting, and all the controls of the view that it was made from.
  const mode = useStore(({ position, display }) =>
    position.isPresented && display.mode === 'normal' ? 'present' : display.mode,
  );
  const showsHandout = useStore((state) => state.beforeHandout !== null);
  const theme = useTheme();
  useLayoutEffect(() => void Object.assign(document.documentElement.dataset, { mode, theme }), [mode, theme]);
  return showsHandout ? <Handout /> : <Shell />;
}

const COVER_CLASSES = { results: 'covered', readings: 'covered keeps-figure', answer: undefined };

function Shell(): ReactNode {
  const position = useStore((state) => state.position);
  const isArriving = useStore((state) => state.arrival !== null);
  const isDrawerOpen = useStore((state) => state.isDrawerOpen);
  const coverage = useTurns((turns) => turns.coverage);
  const [showsKeys, setShowsKeys] = useState(false);
  useKeys(() => setShowsKeys(true));
  return (
    <>
      <Header onHelp={() => setShowsKeys(true)} />
      <Notices />
      {hasHead(position) && <LectureHead position={position} />}
      <div className="desk">
        <main className={position.cover === null ? undefined : COVER_CLASSES[coverage]}>
          {isArriving || position.showsText ? (
            <Guarded>{isArriving ? <Arrival /> : <TextSlide position={position} />}</Guarded>
          ) : (
            <CurrentView />
          )}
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
  const canUndo = useStore((state) => state.undo !== null);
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
        <button type="button" className="offer" onClick={undoAction}>
          Undo
        </button>
      )}
      <IconButton icon="close" label="Dismiss" onClick={() => announce([])} />
    </div>
  );
}
