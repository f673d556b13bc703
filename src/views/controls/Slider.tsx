import {
  useId,
  useRef,
  type ComponentProps,
  type CSSProperties,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { Maths } from '../../charts/Maths';
import { plain } from '../../settings/describe';
import { decimal, integer, type Field } from '../../settings/field';
import { shareOf, valueAt, type Span, type Track } from './track';
import { TypedInput } from './TypedInput';

interface Props extends Track {
  label: string;
  help?: string;
  value: number;
  /** What may be typed, where that is more than the track offers. */
  field?: Field<number>;
  /** The parts of the track that are out of reach. */
  hatched?: readonly Span[];
  /** It does not bear on the chosen scheme. */
  isIdle?: boolean;
  disabled?: boolean;
  onChange: (value: number) => void;
}

/** The thumb's diameter over the track's height, as the style sheet has them. */
const THUMB = 1.1 / 1.75;

export function Slider({
  label,
  help,
  value,
  field,
  hatched = [],
  isIdle,
  disabled,
  onChange,
  ...track
}: Props): ReactNode {
  const id = useId();
  const { min, max, step = 1, knee } = track;
  const isHeld = useRef(false);

  function follow({ currentTarget, clientX }: PointerEvent): void {
    if (!isHeld.current) return;
    const { left, width, height } = currentTarget.getBoundingClientRect();
    const next = valueAt(track, (clientX - left - (THUMB * height) / 2) / (width - THUMB * height));
    if (next !== value) onChange(next);
  }
  // A range input is always linear. It keeps the true value, for keys and screen readers, and we follow the pointer.
  const uneven: ComponentProps<'input'> = {
    onPointerDown(event) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      event.currentTarget.focus({ preventScroll: true, focusVisible: false });
      isHeld.current = true;
      // A finger that comes down here may only mean to scroll.
      if (event.pointerType !== 'touch') follow(event);
    },
    onMouseDown: (event) => event.preventDefault(),
    onPointerMove: follow,
    onPointerUp: follow,
    // A lifted finger still sends the input its own value, so let go only in the next task.
    onLostPointerCapture: () => setTimeout(() => (isHeld.current = false)),
  };
  const style = {
    '--filled': shareOf(track, value),
    '--linear': shareOf({ min, max }, value),
  } as CSSProperties;
  return (
    <div className={isIdle ? 'control slider idle' : 'control slider'}>
      <label htmlFor={id}>
        <Maths>{label}</Maths>
      </label>
      <TypedInput
        label={`${plain(label)}, typed`}
        field={field ?? (step === 1 ? integer : decimal)(min, max)}
        value={value}
        disabled={disabled}
        onChange={onChange}
      />
      <span className="track" style={style}>
        {hatched.map(([from, to]) => (
          <span
            key={from}
            className="hatch"
            style={
              {
                '--from': from < min ? -1 : shareOf(track, from),
                '--to': to > max ? 2 : shareOf(track, to),
              } as CSSProperties
            }
          />
        ))}
        <input
          id={id}
          type="range"
          aria-label={plain(label)}
          min={min}
          max={max}
          step={step}
          value={value}
          disabled={disabled}
          {...(knee !== undefined && !disabled && uneven)}
          onChange={(event) => isHeld.current || onChange(event.target.valueAsNumber)}
        />
      </span>
      {help && (
        <p className="help">
          <Maths>{help}</Maths>
        </p>
      )}
    </div>
  );
}
