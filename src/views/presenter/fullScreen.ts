import { announce } from '../../state/store';

export function toggleFullScreen(): void {
  if (!document.fullscreenEnabled) return;
  const request = document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();
  request.catch(() => announce(['The browser did not allow full screen.']));
}
