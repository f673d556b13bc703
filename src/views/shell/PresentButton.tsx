import type { MouseEvent, ReactNode } from 'react';
import { hasLecture, presentLecture, togglePresenting } from '../../state/lecture/commands';
import { useStore } from '../../state/store';
import { Menu } from '../controls/Menu';
import { toggleFullScreen } from '../presenter/fullScreen';

/** The button gives up the focus, or Space would press it again in place of turning the page. */
const thenBlur =
  (act: () => void) =>
  ({ currentTarget }: MouseEvent<HTMLElement>): void => {
    currentTarget.blur();
    act();
  };

/** With a lecture at hand but its drawer closed, it asks what to present. */
export function PresentButton(): ReactNode {
  const isPresenting = useStore(
    ({ position, display }) => position.isPresented || display.mode === 'present',
  );
  const hasChoice = useStore((state) => hasLecture(state) && !state.isDrawerOpen);
  if (hasChoice && !isPresenting)
    return (
      <Menu name="Present">
        <button type="button" className="primary" onClick={presentLecture}>
          Present the lecture
        </button>
        <button type="button" className="offer" onClick={togglePresenting}>
          Present this view
        </button>
      </Menu>
    );
  return (
    <>
      <button type="button" aria-pressed={isPresenting} onClick={thenBlur(togglePresenting)}>
        Present
      </button>
      {isPresenting && document.fullscreenEnabled && (
        <button type="button" className="full-screen" onClick={thenBlur(toggleFullScreen)}>
          Full screen
        </button>
      )}
    </>
  );
}
