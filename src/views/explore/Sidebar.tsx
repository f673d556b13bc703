import { memo, type ReactNode } from 'react';
import type { ExplorePanel } from '../../settings/panelKeys';
import { SETTING_GROUPS } from '../../settings/groups';
import { changeDisplay, changeSettings, useStore } from '../../state/store';
import { DesignSliders } from '../controls/DesignSliders';
import { Disclosure } from '../controls/Disclosure';
import { Segmented } from '../controls/Segmented';
import { Glossary } from './Glossary';
import { Presets } from './Presets';

const FIGURES: [ExplorePanel, string][] = [
  ['power', 'Power'],
  ['errors', 'Errors'],
  ['tree', 'Tree'],
  ['alphabet', 'Alphabet'],
  ['signal', 'Receiver'],
];

export function Sidebar({ shown }: { shown: ExplorePanel | null }): ReactNode {
  const settings = useStore((state) => state.settings);
  const mode = useStore((state) => state.display.mode);
  return (
    <section className="sidebar follows" aria-label="Settings">
      <DesignSliders settings={settings} onChange={changeSettings} />
      {mode === 'present' && (
        <Segmented
          label="Figure"
          options={FIGURES}
          value={shown}
          onChange={(panel) => changeDisplay({ panel })}
        />
      )}
      {mode === 'normal' && <MoreSettings />}
    </section>
  );
}

const MoreSettings = memo(function MoreSettings(): ReactNode {
  return (
    <div className="more-settings">
      <Presets />
      {Object.entries(SETTING_GROUPS).map(([title, names]) => (
        <Disclosure key={title} title={title} names={names} />
      ))}
      <Glossary />
    </div>
  );
});
