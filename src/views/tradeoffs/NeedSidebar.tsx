import type { ReactNode } from 'react';
import type { Need } from '../../runs/tradeoffs/candidates';
import { displayTable } from '../../settings/display';
import { settingTable } from '../../settings/settings';
import { changeDisplay, changeSettings } from '../../state/store';
import { Check, toggled } from '../controls/Check';
import { DisplayControl, SettingControl } from '../controls/KeyControl';
import { Slider } from '../controls/Slider';

const OTHERS = ['qam', 'sm'] as const;
const OTHER_NAMES = { qam: 'Also QAM', sm: 'Also spatial modulation (SM)' };

export function NeedSidebar({ need }: { need: Need }): ReactNode {
  const { rate } = settingTable;
  const { 'need-nt': antennas, 'need-rf': chains } = displayTable;
  return (
    <section className="sidebar" aria-label="The need">
      <div className="sliders">
        <Slider
          label={rate.label}
          help="The fewest bits per symbol."
          field={rate.field}
          value={need.rate}
          min={1}
          max={16}
          step={0.25}
          onChange={(value) => changeSettings({ rate: value, power: null })}
        />
        <Slider
          label="Receivers $N_R$"
          help="Antennas at the receiver."
          value={need.rxAntennas}
          min={1}
          max={64}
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
      <DisplayControl name="need-ser" />
      <div role="group" aria-label="Also try">
        {OTHERS.map((scheme) => (
          <Check
            key={scheme}
            checked={need.also.includes(scheme)}
            onChange={() => changeDisplay({ 'need-also': toggled(OTHERS, need.also, scheme) })}
          >
            {OTHER_NAMES[scheme]}
          </Check>
        ))}
      </div>
      <SettingControl name="code" />
      <p className="help">
        The search assumes the paper’s link: i.i.d. Rayleigh fading that the receiver knows, MAP detection and
        no channel coding. EE-HSSK uses the guaranteed mapping.
      </p>
    </section>
  );
}
