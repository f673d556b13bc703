import type { ReactNode } from 'react';
import { schemes } from '../../model/schemes/schemes';
import type { Need } from '../../runs/tradeoffs/candidates';
import { displayTable, QAM_SCHEMES } from '../../settings/display';
import { settingTable } from '../../settings/settings';
import { changeDisplay, changeSettings } from '../../state/store';
import { Check, toggled } from '../controls/Check';
import { RECEIVERS_SLIDER } from '../controls/DesignSliders';
import { DisplayControl, SettingControl } from '../controls/KeyControl';
import { Slider } from '../controls/Slider';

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
          value={Number(need.rate.toFixed(4))}
          min={1}
          max={16}
          step={0.25}
          onChange={(value) => changeSettings({ rate: value, power: null })}
        />
        <Slider
          {...RECEIVERS_SLIDER}
          help="Antennas at the receiver."
          value={need.rxAntennas}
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
        {QAM_SCHEMES.map((scheme) => (
          <Check
            key={scheme}
            checked={need.also.includes(scheme)}
            onChange={() => changeDisplay({ 'need-also': toggled(QAM_SCHEMES, need.also, scheme) })}
          >
            <span title={schemes[scheme].meaning}>Also {schemes[scheme].name}</span>
          </Check>
        ))}
      </div>
      <SettingControl name="code" />
      <p className="help">
        The search assumes the paper’s conditions: i.i.d. Rayleigh fading that the receiver knows, MAP
        detection and no channel coding. EE-HSSK uses the guaranteed mapping.
      </p>
    </section>
  );
}
