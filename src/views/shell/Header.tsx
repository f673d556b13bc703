import type { ReactNode } from 'react';
import type { Display } from '../../settings/display';
import { hashOf } from '../../state/historyEntry';
import { toggleDrawer } from '../../state/lecture/commands';
import { changeDisplay, useStore } from '../../state/store';
import { IconButton } from '../controls/IconButton';
import { ExportMenu } from './ExportMenu';
import { PresentButton } from './PresentButton';
import { ShareMenu } from './ShareMenu';
import { toggleTheme } from './theme';
import { VIEW_NAMES } from './viewNames';

function FullViewLink(): ReactNode {
  const hash = useStore((state) => hashOf({ ...state, display: { ...state.display, mode: 'normal' } }));
  return (
    <a className="tools" href={hash} target="_blank" rel="noreferrer">
      Open the full view
    </a>
  );
}

export function Header({ onHelp }: { onHelp: () => void }): ReactNode {
  const view = useStore(({ position, display }) => (position.showsText ? null : display.view));
  const mode = useStore((state) => state.display.mode);
  const isDrawerOpen = useStore((state) => state.isDrawerOpen);
  return (
    <header className="top">
      <h1>
        <span className="logo" aria-hidden="true">
          <i />
          <i />
          <i />
        </span>
        SSK Explorer
      </h1>
      {mode === 'embed' ? (
        <FullViewLink />
      ) : (
        <>
          <nav aria-label="Views">
            {(Object.keys(VIEW_NAMES) as Display['view'][]).map((key) => (
              <button
                key={key}
                type="button"
                aria-current={key === view ? 'page' : undefined}
                onClick={() => changeDisplay({ view: key })}
              >
                {VIEW_NAMES[key]}
              </button>
            ))}
          </nav>
          <div className="tools">
            <ShareMenu />
            <ExportMenu />
            <button type="button" aria-expanded={isDrawerOpen} onClick={toggleDrawer}>
              Lecture
            </button>
            <PresentButton />
            <IconButton icon="theme" label="Light or dark" onClick={toggleTheme} />
            <IconButton icon="help" label="Keys" onClick={onHelp} />
          </div>
        </>
      )}
    </header>
  );
}
