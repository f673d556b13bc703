import { flushSync } from 'react-dom';

/** The box that holds a refused value, if the user can reach one. */
export function refusedBox(
  within: ParentNode = document.querySelector('dialog[open]') ?? document,
): HTMLElement | null {
  return within.querySelector('.typed[aria-invalid=true]');
}

/** Has the box that is being typed in take its value now, before whatever follows can remove the box. */
function commitTyping(): void {
  const box = document.activeElement;
  if (box instanceof HTMLElement && box.matches('.typed')) flushSync(() => box.blur());
}

/** Takes what is being typed. If any value is refused, goes back to its box and says true: the action must wait. */
export function isHeldUpByTyping(): boolean {
  commitTyping();
  const box = refusedBox();
  box?.focus();
  return box !== null;
}

/** A typed value counts however its box is left, and a bad one stops every button but those that cancel. */
export function guardTypedValues(): void {
  addEventListener('pointerdown', ({ target }) => target !== document.activeElement && commitTyping(), true);
  addEventListener(
    'click',
    (event) => {
      const control = event.target instanceof Element && event.target.closest('button, a, summary');
      if (!control || control.matches('[data-cancels]') || !isHeldUpByTyping()) return;
      event.preventDefault();
      event.stopPropagation();
    },
    true,
  );
}
