import type { ReactNode } from 'react';
import { pinLook } from '../../../charts/looks';
import { Sample } from '../../../charts/marks';
import { flatText } from '../../../settings/describe';
import { describePin } from '../../../settings/describePin';
import { pinNameField, type Pin } from '../../../settings/pins';
import { IconButton } from '../../controls/IconButton';
import { TypedInput } from '../../controls/TypedInput';

interface Props {
  pin: Pin & { colour: number };
  onChange: (pin: Pin) => void;
  onRemove: () => void;
}

/** Shows or hides, renames and removes one pin. An empty name gives it back its description. */
export function PinRow({ pin, onChange, onRemove }: Props): ReactNode {
  const description = flatText(describePin(pin));
  const name = pin.name ?? description;
  return (
    <div className="row spread pin-row" title={description}>
      <input
        type="checkbox"
        aria-label={name}
        checked={!pin.hidden}
        onChange={() => onChange({ ...pin, hidden: !pin.hidden })}
      />
      <svg viewBox="-1 -8 26 16" aria-hidden="true">
        <Sample look={pinLook(pin.settings.scheme, pin.colour)} />
      </svg>
      <TypedInput
        label={`Name of ${description}`}
        field={pinNameField}
        value={pin.name ?? ''}
        empty={{ meaning: description, onEmpty: () => onChange({ ...pin, name: undefined }) }}
        onChange={(typed) => onChange({ ...pin, name: typed })}
      />
      <IconButton icon="close" label={`Remove ${name}`} onClick={onRemove} />
    </div>
  );
}
