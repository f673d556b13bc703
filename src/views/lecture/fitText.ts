import { create } from 'zustand';

/** In rem. On a projector 1,280 pixels wide, the last is 16 pixels. */
const SIZES = [1.4, 1.3, 1.2, 1.1, 1, 0.9, 0.8];
/** A text that needs several pages anyway need not be small. */
const PAGED_SIZE = 1;

/** The room for a text on a projector of 1280×720, and its smallest type there, in pixels. */
const PROJECTOR = { width: 1170, height: 540, type: 16.4 };

/** The editor warns of this, whatever the size of the writer's own screen. */
export const useOverflowsProjector = create(() => false);

/** Gives a text the largest type at which it fits its box. */
export function fitText(box: HTMLElement): void {
  const text = box.firstElementChild as HTMLElement;
  Object.assign(text.style, { width: `${PROJECTOR.width}px`, fontSize: `${PROJECTOR.type}px` });
  useOverflowsProjector.setState(text.offsetHeight > PROJECTOR.height, true);
  Object.assign(text.style, { width: '', fontSize: '' });

  function fitsAt(size: number): boolean {
    box.style.setProperty('--fitted', `${size}rem`);
    return box.scrollHeight <= box.clientHeight;
  }
  if (!SIZES.some(fitsAt)) fitsAt(PAGED_SIZE);
}
