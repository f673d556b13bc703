import type { ReactNode } from 'react';
import { Maths } from '../../charts/Maths';
import { plain } from '../../settings/describe';
import { displayTable, type Display } from '../../settings/display';
import type { Fix, Refusal } from '../../settings/refusal';
import { SHORT_NAMES, type Settings } from '../../settings/settings';

export function sentence(text: string): string {
  return /^(nt|rf|dmin)\b/.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1);
}

function describeFix(fix: Fix): string {
  if (fix.code === 'best') return 'Use the best code';
  const changes = Object.entries(fix).filter(([, value]) => value !== null);
  return `Set ${changes.map(([name, value]) => `${SHORT_NAMES[name as keyof Settings] ?? displayTable[name as keyof Display]?.label ?? name} = ${value}`).join(', ')}`;
}

interface Props {
  refusal: Refusal;
  onFix: (fix: Fix) => void;
}

/** Each nearest fix as a button. */
export function Fixes({ refusal, onFix }: Props): ReactNode {
  return refusal.fixes.map(describeFix).map((name, i) => (
    <button
      key={name}
      type="button"
      className="offer"
      aria-label={plain(name)}
      onClick={() => onFix(refusal.fixes[i])}
    >
      <Maths>{name}</Maths>
    </button>
  ));
}

/** Says why, and offers the fixes. */
export function Refused({ refusal, onFix }: Props): ReactNode {
  return (
    <div className="refused" role="alert">
      <p>
        {sentence(refusal.message)}
        {refusal.fixes.some(({ code }) => code === 'best') && ' Another code reaches it.'}
      </p>
      <Fixes refusal={refusal} onFix={onFix} />
    </div>
  );
}
