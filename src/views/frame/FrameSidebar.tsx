import type { ReactNode } from 'react';
import { displayTable, MOST_CHARACTERS, MOST_TYPED_BITS } from '../../settings/display';
import { SETTING_GROUPS } from '../../settings/groups';
import { onAxis } from '../../settings/metricNames';
import { changeDisplay, changeFrames, changeSettings, useStore } from '../../state/store';
import { DesignSliders } from '../controls/DesignSliders';
import { Disclosure } from '../controls/Disclosure';
import { Segmented } from '../controls/Segmented';
import { Slider } from '../controls/Slider';
import { TypedInput } from '../controls/TypedInput';

const SOURCES = [
  ['text', 'Text'],
  ['bits', 'Bits'],
  ['random', 'Random'],
] as const;
const LIMITS = {
  text: `Any text, up to ${MOST_CHARACTERS} characters, as UTF-8.`,
  bits: `Up to ${MOST_TYPED_BITS} zeros and ones.`,
};

export function FrameSidebar(): ReactNode {
  const settings = useStore((state) => state.settings);
  const display = useStore((state) => state.display);
  const { source, mode } = display;
  const level = displayTable['run-ebn0'];
  return (
    <section className="sidebar" aria-label="Settings">
      <div className="stack">
        <Segmented
          label="Send"
          options={SOURCES}
          value={source}
          onChange={(next) => next !== source && changeFrames({ source: next })}
        />
        {source !== 'random' && (
          <>
            <TypedInput
              key={source}
              isLive
              rows={3}
              label={`${displayTable[source].label} to send`}
              field={displayTable[source].field}
              value={display[source]}
              onChange={(value) => changeFrames({ [source]: value })}
            />
            <p className="help">{LIMITS[source]} Random bits fill the last frame.</p>
          </>
        )}
      </div>
      <div className="stack">
        <Slider
          label={onAxis(level.label, settings)}
          field={level.field}
          value={display['run-ebn0']}
          min={-15}
          max={25}
          step={0.5}
          onChange={(value) => changeDisplay({ 'run-ebn0': value })}
        />
        <button
          type="button"
          className="offer"
          onClick={() => changeSettings({ seed: (settings.seed + 1) % 2 ** 32 })}
        >
          {source === 'random' ? 'Draw new bits and noise' : 'Draw new noise'}
        </button>
      </div>
      <DesignSliders settings={settings} onChange={changeSettings} />
      {mode === 'normal' && (
        <div>
          <Disclosure
            title="Transmission"
            names={[
              'scheme',
              'shaping',
              'mapping',
              'order',
              'constellation',
              'streams',
              'sets',
              'spacing',
              'frame',
              'fec',
              'depth',
              'detector',
              'noise',
            ]}
          />
          <Disclosure title="Channel" names={SETTING_GROUPS.Channel} />
        </div>
      )}
    </section>
  );
}
