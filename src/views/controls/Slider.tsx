import { useId, type CSSProperties, type ReactNode } from 'react';
import { Maths, plain } from '../../charts/Maths';
import { decimal, integer, type Field } from '../../settings/field';
import { TypedInput } from './TypedInput';

interface Props {
  label: string;
  help?: string;
  value: number;
  min: number;
  max: number;
  step?: number;
  /** What may be typed, where that is more than the track offers. */
  field?: Field<number>;
  /** The track is shaded beyond this. */
  reach?: number;
  onChange: (value: number) => void;
}

export function Slider({
  label,
  help,
  value,
  min,
  max,
  step = 1,
  field,
  reach = max,
  onChange,
}: Props): ReactNode {
  const id = useId();
  const share = (at: number): number => Math.min(1, Math.max(0, (at - min) / (max - min || 1)));
  const track = {
    '--filled': share(value),
    '--reach': reach < min ? 0 : reach >= max ? 2 : share(reach),
  } as CSSProperties;
  return (
    <div className="control slider">
      <label htmlFor={id}>
        <Maths>{label}</Maths>
      </label>
      <TypedInput
        label={`${plain(label)}, typed`}
        field={field ?? (step === 1 ? integer : decimal)(min, max)}
        value={value}
        onChange={onChange}
      />
      <input
        id={id}
        type="range"
        aria-label={plain(label)}
        min={min}
        max={max}
        step={step}
        value={value}
        style={track}
        onChange={(event) => onChange(event.target.valueAsNumber)}
      />
      {help && (
        <p className="help">
          <Maths>{help}</Maths>
        </p>
      )}
    </div>
  );
}
