import { messageOf } from '../../settings/refusal';
import { onDemand } from '../onDemand';
import { announce, changeDisplay, useStore } from '../store';
import { hasLecture, useSelection } from './selection';

const loadSlides = onDemand(() => import('./slides'));

export function withSlides(act: (slides: Awaited<ReturnType<typeof loadSlides>>) => void): void {
  loadSlides().then(act, (error: unknown) => announce([`The lecture did not load: ${messageOf(error)}`]));
}

export function toggleDrawer(): void {
  useSelection.setState(({ isDrawerOpen }) => ({ isDrawerOpen: !isDrawerOpen }));
}

export function presentLecture(): void {
  withSlides(({ present }) => present());
}

/** Presents the lecture if its drawer is open, and otherwise the view; or stops presenting either. */
export function togglePresenting(): void {
  const { place, display } = useStore.getState();
  const selection = useSelection.getState();
  if (place) useStore.setState({ place: null });
  else if (display.mode === 'present') changeDisplay({ mode: 'normal' });
  else if (selection.isDrawerOpen && hasLecture(selection)) presentLecture();
  else changeDisplay({ mode: 'present' });
}
