import { useEffect, useEffectEvent, useState, type CSSProperties, type ReactNode } from 'react';
import { continueGesture } from '../../state/gestures';
import { IconButton } from './IconButton';

interface Props {
  /** What one step is. */
  noun: string;
  at: number;
  last: number;
  onChange: (at: number) => void;
  milliseconds: number;
}

/** Play, pause, and a step either way. Playing or stepping on from the end starts over. */
export function Player({ noun, at, last, onChange, milliseconds }: Props): ReactNode {
  const [isPlaying, setPlaying] = useState(false);
  const advance = useEffectEvent(() => {
    if (at >= last) return setPlaying(false);
    continueGesture();
    onChange(at + 1);
  });
  useEffect(() => {
    if (!isPlaying) return undefined;
    const timer = setInterval(() => advance(), milliseconds);
    return () => clearInterval(timer);
  }, [isPlaying, milliseconds]);

  function goTo(to: number): void {
    setPlaying(false);
    onChange(to);
  }
  function togglePlaying(): void {
    if (!isPlaying && at >= last) {
      continueGesture();
      onChange(0);
    }
    setPlaying(!isPlaying);
  }
  return (
    <div className="player">
      <IconButton icon="back" label={`Previous ${noun}`} onClick={() => goTo(Math.max(0, at - 1))} />
      <IconButton
        icon={isPlaying ? 'pause' : 'play'}
        label={isPlaying ? 'Pause' : 'Play'}
        onClick={togglePlaying}
      />
      <IconButton icon="forward" label={`Next ${noun}`} onClick={() => goTo(at < last ? at + 1 : 0)} />
      <input
        type="range"
        aria-label={`Position, by ${noun}`}
        min={0}
        max={last}
        value={at}
        style={{ '--filled': at / (last || 1) } as CSSProperties}
        onChange={(event) => goTo(event.target.valueAsNumber)}
      />
    </div>
  );
}
