import { messageOf } from '../../settings/refusal';
import { onDemand } from '../onDemand';
import { announce, changeDisplay, movePosition, useStore, type State } from '../store';

const loadSlides = onDemand(() => import('./slides'));

export function withSlides(act: (slides: Awaited<ReturnType<typeof loadSlides>>) => void): void {
  loadSlides().then(act, (error: unknown) => announce([`The lecture did not load: ${messageOf(error)}`]));
}

export const hasLecture = ({ hasOwnSlides, position }: State): boolean =>
  hasOwnSlides || position.showsOpened;

export function toggleDrawer(): void {
  useStore.setState(({ isDrawerOpen }) => ({ isDrawerOpen: !isDrawerOpen }));
}

export function presentLecture(): void {
  withSlides(({ present }) => present());
}

const screenOf = ({ position, display }: State): string => (position.showsText ? 'text' : display.view);

/** Presents the lecture if its drawer is open, and otherwise the view; or stops presenting either. */
export function togglePresenting(): void {
  const state = useStore.getState();
  if (state.position.isPresented) movePosition({ isPresented: false, stoppedOn: screenOf(state) });
  else if (state.display.mode === 'present') changeDisplay({ mode: 'normal' });
  else if (state.isDrawerOpen && hasLecture(state)) presentLecture();
  else changeDisplay({ mode: 'present' });
}

/** The same for the key, which first returns to a slide that is still on the screen, just as it was left. */
export function resumeOrTogglePresenting(): void {
  const state = useStore.getState();
  const { isPresented, stoppedOn } = state.position;
  if (isPresented || state.display.mode === 'present' || stoppedOn !== screenOf(state))
    return togglePresenting();
  movePosition({ isPresented: true });
  useStore.setState({ isDrawerOpen: false });
}

/** The handout borrows the screen, and gives it back as it was. */
export function openHandout(): void {
  const { settings, display, pins, overlays, notices, refusedRows, leftSerForCoding } = useStore.getState();
  useStore.setState({
    beforeHandout: { settings, display, pins, overlays, notices, refusedRows, leftSerForCoding },
  });
}

export function closeHandout(): void {
  useStore.setState(({ beforeHandout }) => ({ ...beforeHandout, beforeHandout: null }));
}
