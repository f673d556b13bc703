import { useState, type ClipboardEvent, type ComponentProps, type ReactNode } from 'react';
import { countOf } from '../../model/countOf';
import { count } from '../../settings/format';
import { lazyPart } from '../shell/lazy';

const FormulaProblems = lazyPart(async () => (await import('../prose/FormulaProblems')).FormulaProblems);

interface Props extends Pick<ComponentProps<'textarea'>, 'ref' | 'rows' | 'placeholder' | 'autoFocus'> {
  label: string;
  value: string;
  limit: number;
  onChange: (value: string) => void;
}

/** A box for Markdown and maths, which says what will not show as it was meant. */
export function ProseBox({ label, value, limit, onChange, ...textarea }: Props): ReactNode {
  const [cutOff, setCutOff] = useState(0);
  function onPaste({ currentTarget: box, clipboardData }: ClipboardEvent<HTMLTextAreaElement>): void {
    const pasted = clipboardData.getData('text').replaceAll('\r\n', '\n');
    setCutOff(value.length - (box.selectionEnd - box.selectionStart) + pasted.length - limit);
  }
  return (
    <>
      <textarea
        {...textarea}
        aria-label={label}
        maxLength={limit}
        value={value}
        onPaste={onPaste}
        onChange={({ target }) => {
          if (target.value.length < limit) setCutOff(0);
          onChange(target.value);
        }}
      />
      <div role="status" className="stack">
        {value.length >= limit && (
          <p className="problem">
            This box holds at most {count(limit)} characters.
            {cutOff > 0 && ` The paste was cut, and lost its last ${countOf(cutOff, 'character')}.`}
          </p>
        )}
        {/[$\\]/.test(value) && <FormulaProblems source={value} />}
      </div>
    </>
  );
}
