import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { SchemeKey } from '../../model/schemes/schemes';
import { isInUse } from '../../settings/relevance';
import { defaultSettings, type Settings } from '../../settings/settings';
import { useStore } from '../../state/store';
import { ChannelKnowledge } from './ChannelKnowledge';
import { SettingControl } from './KeyControl';

/** These share one control, which a sweep over either of them hides. */
const KNOWLEDGE: readonly (keyof Settings)[] = ['coherence', 'csi'];

/** Settings that wait until they are wanted. Closed, it still tells how many are not at their default. */
export function Disclosure({
  title,
  names,
  schemes,
}: {
  title: string;
  /** The schemes whose settings count as in use, where those are not the compared ones. */
  schemes?: readonly SchemeKey[];
  names: readonly (keyof Settings)[];
}): ReactNode {
  const shown = useStore(
    useShallow(({ settings, display }) =>
      names.filter((name) => isInUse(name, settings, schemes ?? display.compare)),
    ),
  );
  const changed = useStore(
    ({ settings }) => shown.filter((name) => settings[name] !== defaultSettings[name]).length,
  );
  return (
    <details>
      <summary>
        {title}
        {changed > 0 && <span className="help">{changed} changed</span>}
      </summary>
      {shown
        .filter((name) => !KNOWLEDGE.includes(name))
        .map((name) => (
          <SettingControl key={name} name={name} />
        ))}
      {KNOWLEDGE.every((name) => shown.includes(name)) && <ChannelKnowledge />}
    </details>
  );
}
