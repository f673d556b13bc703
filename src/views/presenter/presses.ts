/** A press of a key, a mouse button or a finger. */
interface Press {
  at: number;
  /** The key, or the element under the pointer. */
  on: string | EventTarget | null;
  /** A held key, the second half of a double click, or a clicker's bounce. */
  isRepeat: boolean;
  /** A menu or a dialog was open when it began. */
  hadMenu: boolean;
}

const BOUNCE_MILLISECONDS = 300;

let latest: Press = { at: -Infinity, on: null, isRepeat: false, hadMenu: false };

/** The press that is being handled, as it began. */
export const currentPress = (): Readonly<Press> => latest;

/** Must listen before any menu does, since a press outside a menu closes it. */
export function watchPresses(signal: AbortSignal): void {
  let awaitsClick = false;
  function begin({ timeStamp: at }: Event, on: Press['on'], isRepeat: boolean): void {
    latest = {
      at,
      on,
      isRepeat: isRepeat || (on === latest.on && at - latest.at < BOUNCE_MILLISECONDS),
      hadMenu: document.querySelector('.menu > .sheet, dialog[open]') !== null,
    };
  }
  function onKeyDown(event: KeyboardEvent): void {
    begin(event, event.key, event.repeat);
    awaitsClick = event.key === 'Enter' || event.key === ' ';
  }
  function onPointerDown(event: PointerEvent): void {
    begin(event, event.target, false);
    awaitsClick = true;
  }
  function onClick(event: MouseEvent): void {
    // A screen reader may click with no key and no pointer.
    if (!awaitsClick) begin(event, event.target, false);
    latest.isRepeat ||= event.detail > 1;
    awaitsClick = false;
  }
  const options = { capture: true, signal };
  addEventListener('keydown', onKeyDown, options);
  addEventListener('pointerdown', onPointerDown, options);
  addEventListener('click', onClick, options);
}
