import { useId, useState, type ReactNode } from 'react';
import { readTyped, type Field } from '../../settings/field';
import { continueGesture } from '../../state/gestures';
import { isHeldUpByTyping } from './typedValues';

interface Props<T> {
  id?: string;
  label: string;
  field: Field<T>;
  value: T;
  onChange: (value: T) => void;
  /** Takes every good value as it is typed. */
  isLive?: boolean;
  /** For a long text, which wraps. */
  rows?: number;
  disabled?: boolean;
  /** Lets the box be empty, and says what that stands for. */
  empty?: { meaning: string; onEmpty: () => void };
}

/** Takes a value on Enter or on leaving. A bad one stays in the box, with the reason, and changes nothing. */
export function TypedInput<T>({
  id,
  label,
  field,
  value,
  onChange,
  isLive,
  rows,
  disabled,
  empty,
}: Props<T>): ReactNode {
  const problemId = useId();
  const current = field.write(value);
  const [draft, setDraft] = useState<{ text: string; over: string; problem?: string } | null>(null);
  if (draft && draft.over !== current) setDraft(null);

  function commit(typed = draft?.text): void {
    if (typed === undefined) return;
    if (empty && typed.trim() === '') {
      empty.onEmpty();
      return setDraft(null);
    }
    const reading = readTyped(field, typed);
    if ('problem' in reading) return setDraft({ text: typed, over: current, problem: reading.problem });
    onChange(reading.value);
    setDraft(null);
  }

  function type(text: string): void {
    if (!isLive) return setDraft({ text, over: current });
    continueGesture();
    commit(text);
  }

  const Box = rows ? 'textarea' : 'input';
  return (
    <>
      {' '}
      <Box
        id={id}
        {...(rows ? { rows } : { type: 'text' })}
        data-has-draft={draft !== null || undefined}
        className="typed"
        aria-label={label}
        aria-invalid={draft?.problem !== undefined}
        aria-describedby={draft?.problem && problemId}
        autoComplete="off"
        disabled={disabled}
        placeholder={empty?.meaning}
        value={draft?.text ?? current}
        onChange={({ target }) => type(target.value)}
        onBlur={() => commit()}
        onKeyDown={(event) => {
          // Leaving the box takes its value, and frees the letters to be keys again.
          if (event.key === 'Enter' && !event.nativeEvent.isComposing) {
            event.preventDefault();
            isHeldUpByTyping();
          }
          if (event.key !== 'Escape' || !draft) return;
          // This Escape is for the box, and closes no dialog around it.
          event.preventDefault();
          setDraft(null);
        }}
      />
      {draft?.problem && (
        <p className="problem">
          <span id={problemId} role="alert">
            This {draft.problem}.
          </span>{' '}
          <button type="button" className="link" data-cancels onClick={() => setDraft(null)}>
            {current === '' || current.length > 12 ? 'Cancel' : `Keep ${current}`}
          </button>
        </p>
      )}
    </>
  );
}
