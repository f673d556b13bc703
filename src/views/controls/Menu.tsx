import { useEffect, useRef, useState, type ReactNode } from 'react';
import { refusedBox } from './typedValues';

interface Props {
  name: string;
  onOpen?: () => void;
  children: ReactNode;
}

/** A button that drops a small sheet. Escape or a click elsewhere closes it. */
export function Menu({ name, onOpen, children }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!isOpen) return undefined;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const closeIfOutside = ({ target }: Event): void => {
      const sheet = menu.current;
      // Closing would hide why a value was refused.
      if (sheet && !(target instanceof Node && sheet.contains(target)) && !refusedBox(sheet)) setOpen(false);
    };
    const closeOnEscape = (event: KeyboardEvent): void => {
      // Escape first closes a dialog that the menu opened, or cancels what is being typed.
      if (event.key !== 'Escape' || menu.current?.querySelector('dialog[open], [data-has-draft]:focus'))
        return;
      event.preventDefault();
      menu.current?.querySelector('button')?.focus();
      setOpen(false);
    };
    addEventListener('pointerdown', closeIfOutside, options);
    addEventListener('focusin', closeIfOutside, options);
    addEventListener('keydown', closeOnEscape, options);
    return () => listening.abort();
  }, [isOpen]);

  function toggle(): void {
    if (!isOpen) onOpen?.();
    setOpen(!isOpen);
  }

  return (
    <div className="menu" ref={menu}>
      <button type="button" aria-expanded={isOpen} onClick={toggle}>
        {name}
      </button>
      {isOpen && (
        <div className="sheet" role="group" aria-label={name}>
          {children}
        </div>
      )}
    </div>
  );
}
