import type { ReactNode } from 'react';
import { shiftOnPlotDb, type XAxis } from '../../files/curves/toOverlay';
import { decimal } from '../../settings/field';
import { fixed } from '../../settings/format';
import { useStore } from '../../state/store';
import { Select } from '../controls/Select';
import { TypedInput } from '../controls/TypedInput';

const X_MEANINGS = [
  ['textbook', 'Eb/N0 in dB, noise variance N0 (textbooks)'],
  ['paper', 'Eb/N0 in dB, noise variance N0/2 (the paper’s)'],
  ['snr', 'SNR per symbol in dB'],
] as const;

/** Asks what x is, and says how far that moves the points. */
export function AxisFields({
  axis,
  onChange,
}: {
  axis: XAxis;
  onChange: (change: Partial<XAxis>) => void;
}): ReactNode {
  const shiftDb = useStore(({ settings }) => shiftOnPlotDb(axis, settings));
  return (
    <>
      <div className="field">
        x is{' '}
        <Select
          label="x is"
          options={X_MEANINGS}
          value={axis.meaning}
          onChange={(meaning) => onChange({ meaning })}
        />
      </div>
      {axis.meaning === 'snr' && (
        <div className="field">
          Bits per symbol{' '}
          <TypedInput
            label="Bits per symbol"
            field={decimal(0.01, 64)}
            value={axis.bitsPerSymbol}
            onChange={(bitsPerSymbol) => onChange({ bitsPerSymbol })}
          />
        </div>
      )}
      {Math.abs(shiftDb) >= 0.005 && (
        <p className="help">
          On the plot’s axis, the points lie {fixed(Math.abs(shiftDb))} dB further{' '}
          {shiftDb < 0 ? 'left' : 'right'}.
        </p>
      )}
    </>
  );
}
