import type { ReactNode } from 'react';
import type { Need } from '../../runs/tradeoffs/need';
import { displayTable, type Display } from '../../settings/display';
import { SETTING_GROUPS } from '../../settings/groups';
import { COMPARISONS } from '../../settings/schemeLists';
import { resolve, settingTable } from '../../settings/settings';
import { changeDisplay, changeSettings } from '../../state/store';
import { DecodingButtons } from '../controls/DecodingButtons';
import { RECEIVERS_SLIDER } from '../controls/DesignSliders';
import { Disclosure } from '../controls/Disclosure';
import { HardwareControls, LossSlider } from '../controls/HardwareControls';
import { Segmented } from '../controls/Segmented';
import { Slider } from '../controls/Slider';
import { TypedInput } from '../controls/TypedInput';

/** An error rate and its level, or else an ideal code and its decoder. */
function GoalControls({ display }: { display: Display }): ReactNode {
  return (
    <div className="stack">
      <Segmented
        label="Code"
        options={[
          ['none', 'Uncoded'],
          ['ideal', 'Ideal code'],
        ]}
        value={display['need-code']}
        onChange={(code) => changeDisplay({ 'need-code': code })}
      />
      {display['need-code'] === 'ideal' ? (
        <DecodingButtons />
      ) : (
        <div className="goal">
          <Segmented
            label="Error rate"
            options={[
              ['ser', 'SER'],
              ['fer', 'FER'],
              ['ber', 'BER'],
            ]}
            value={display['need-metric']}
            onChange={(metric) => changeDisplay({ 'need-metric': metric })}
          />
          <TypedInput
            label="Level"
            field={displayTable['need-level'].field}
            value={display['need-level']}
            onChange={(level) => changeDisplay({ 'need-level': level })}
          />
        </div>
      )}
    </div>
  );
}

export function NeedSidebar({ need, display }: { need: Need; display: Display }): ReactNode {
  const { rate } = settingTable;
  const hasJoules = display['need-cost'] === 'joules';
  const isCoded = need.goal.kind === 'idealCode';
  const { 'need-nt': antennas, 'need-rf': chains } = displayTable;
  return (
    <section className="sidebar" aria-label="The need">
      <div className="stack">
        <Segmented
          label="Rank by"
          options={[
            ['radiated', 'Radiated energy'],
            ['joules', 'Joules'],
          ]}
          value={display['need-cost']}
          onChange={(cost) => changeDisplay({ 'need-cost': cost })}
        />
      </div>
      <div className="sliders">
        {hasJoules && <LossSlider />}
        <Slider
          label={rate.label}
          help={isCoded ? 'Information bits per symbol period.' : 'The fewest bits per symbol.'}
          field={rate.field}
          value={Number(need.rate.toFixed(4))}
          min={1}
          max={16}
          step={0.25}
          onChange={(value) => changeSettings({ rate: value, power: null })}
        />
        <Slider
          {...RECEIVERS_SLIDER}
          value={resolve(need.shared).nr}
          onChange={(value) => changeSettings({ nr: value })}
        />
        <Slider
          label={antennas.label}
          help="Transmit antennas you can afford."
          field={antennas.field}
          value={need.mostAntennas}
          min={2}
          max={Math.max(32, need.mostAntennas)}
          onChange={(value) => changeDisplay({ 'need-nt': value })}
        />
        <Slider
          label={chains.label}
          help="Each antenna that is on needs one."
          field={chains.field}
          value={need.mostChains}
          min={1}
          max={Math.max(12, need.mostChains)}
          onChange={(value) => changeDisplay({ 'need-rf': value })}
        />
      </div>
      <GoalControls display={display} />
      {display.mode === 'normal' && (
        <div className="more-settings">
          {hasJoules && <HardwareControls />}
          <Disclosure
            title="Channel"
            names={SETTING_GROUPS.Channel.filter((name) => !isCoded || name !== 'fading')}
            schemes={COMPARISONS}
          />
          <Disclosure
            title="Transmission"
            names={isCoded ? ['code', 'noise'] : ['code', 'detector', 'frame', 'noise']}
            schemes={COMPARISONS}
          />
          <Disclosure
            title="Simulation"
            names={SETTING_GROUPS.Simulation.filter((name) => name !== 'ebn0')}
          />
        </div>
      )}
    </section>
  );
}
