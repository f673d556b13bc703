import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';

interface Props {
  isPossible: boolean;
  isReady: boolean;
  onAdd: () => void;
  children: ReactNode;
}

/** A click that leaves the box of x values has the file read again. It then counts once that reading is ready. */
export function AddButton({ isPossible, isReady, onAdd, children }: Props): ReactNode {
  const [isAsked, setAsked] = useState(false);
  if (isAsked && !isPossible) setAsked(false);
  const add = useEffectEvent(onAdd);
  useEffect(() => {
    if (isAsked && isReady) add();
  }, [isAsked, isReady]);
  return (
    <button type="button" className="primary" disabled={!isPossible} onClick={() => setAsked(true)}>
      {children}
    </button>
  );
}
