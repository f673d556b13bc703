import type { ReactNode } from 'react';
import { readXValues, X_FORMS } from '../../files/curves/typedX';
import type { Field } from '../../settings/field';
import { TypedInput } from '../controls/TypedInput';

const X_VALUES: Field<string> = {
  values: X_FORMS,
  write: String,
  read: (value) => (readXValues(value) ? { value } : { problem: `must be ${X_FORMS}` }),
};

/** Takes x from the user, for a file that has none. Empty text goes back to the file's own. */
export function XValuesField({
  text,
  onChange,
}: {
  text: string;
  onChange: (text?: string) => void;
}): ReactNode {
  return (
    <div className="field x-values">
      x values (dB)
      <TypedInput
        label="x values (dB)"
        field={X_VALUES}
        value={text}
        onChange={onChange}
        empty={{ meaning: 'such as 0:2:10 or 0, 2, 5', onEmpty: () => onChange() }}
      />
    </div>
  );
}
