import { use, type ReactNode } from 'react';
import { SignalChart } from '../../../charts/signal/SignalChart';
import { priorCostPerBit } from '../../../model/conditions';
import { countOf } from '../../../model/countOf';
import type { Design } from '../../../model/schemes/design';
import { schemes } from '../../../model/schemes/schemes';
import { listedCount } from '../../../model/signal/listedSymbols';
import { displayTable, MOST_CHANNELS, type SignalKeys } from '../../../settings/display';
import { onAxis } from '../../../settings/metricNames';
import { readMovedGains, withMovedGain } from '../../../settings/movedGains';
import type { Settings } from '../../../settings/settings';
import { conditionsOf } from '../../../settings/specs';
import { IconButton } from '../../controls/IconButton';
import { Segmented } from '../../controls/Segmented';
import { Slider } from '../../controls/Slider';
import { OwnTask } from '../../shell/OwnTask';
import { Panel, PanelSlot } from '../../shell/Panel';
import { useReception, type EnergyPer } from './useReception';
import { ENERGY_NAMES, methodOf, notesOf, summaryOf, tableOf } from './words';

interface Props {
  settings: Settings;
  design: Design;
  keys: SignalKeys;
  onKeys: (change: Partial<SignalKeys>) => void;
  onSettings: (change: Pick<Settings, 'detector'>) => void;
  /** With `antenna`, the key `signal-ebn0` holds Es/N0. */
  energyPer?: EnergyPer;
  /** The symbol being pointed at, here or in another figure. */
  highlighted?: bigint | null;
  onHighlight?: (symbol: bigint | null) => void;
}

const DETECTORS = [
  ['map', 'MAP'],
  ['ml', 'ML'],
] as const;
const TRACK = { min: -25, max: 35, step: 0.5 };

export function SignalPanel(props: Props): ReactNode {
  const {
    settings,
    design,
    keys,
    onKeys,
    onSettings,
    energyPer = 'bit',
    highlighted = null,
    onHighlight,
  } = props;
  const { isSmall } = use(PanelSlot);
  const picture = useReception(settings, design, keys, energyPer);
  const { gains, sending, reception, energyDb } = picture;
  const [[, detector], [other, otherName]] = settings.detector === 'map' ? DETECTORS : DETECTORS.toReversed();
  const { isAlamouti } = schemes[settings.scheme];
  const hasPriors = design.lengths.length > 1;
  const priorsDiffer = reception.points.some(({ length }) => length !== sending.sent.length);
  const listed = listedCount(design);
  const moved = keys['signal-gains'].length;
  const step = (by: number): void =>
    onKeys({ 'signal-symbol': (sending.sent.symbol + by + listed) % listed });
  return (
    <Panel
      title="What the receiver sees"
      summary={summaryOf(picture)}
      settings={settings}
      givens={moved > 0 ? `${countOf(moved, 'gain')} dragged by hand` : undefined}
      table={() => tableOf(picture)}
      method={methodOf(picture)}
      controls={
        <>
          {gains.rxAntennas > 1 && (
            <Segmented
              label="Receivers shown"
              options={[
                ['all', `All ${gains.rxAntennas}`],
                ['one', isAlamouti ? 'One branch' : 'One receiver'],
              ]}
              value={keys['signal-receivers']}
              onChange={(receivers) => onKeys({ 'signal-receivers': receivers })}
            />
          )}
          {hasPriors && (
            <Segmented
              label="Detector in the picture"
              options={DETECTORS}
              value={settings.detector}
              onChange={(chosen) => onSettings({ detector: chosen })}
            />
          )}
        </>
      }
    >
      {/* Among other panels, finding the picture and drawing it take a task each. */}
      <OwnTask isUrgent={!isSmall}>
        <SignalChart
          gains={gains}
          moved={readMovedGains(keys['signal-gains']).map(([antenna]) => antenna)}
          sending={sending}
          reception={reception}
          notes={notesOf(picture, energyPer, detector, settings)}
          {...(priorsDiffer && {
            otherDetector: otherName,
            otherCostPerBit:
              picture.point.assumedNoise * priorCostPerBit(conditionsOf({ ...settings, detector: other })),
          })}
          highlighted={highlighted === null ? null : Number(highlighted)}
          onHighlight={(symbol) => onHighlight?.(symbol === null ? null : BigInt(symbol))}
          onChoose={(symbol) => onKeys({ 'signal-symbol': symbol })}
          onMoveGain={(antenna, to) =>
            onKeys({ 'signal-gains': withMovedGain(keys['signal-gains'], [antenna, ...to]) })
          }
        />
      </OwnTask>
      <div className="signal-controls">
        <Slider
          label={onAxis(`${ENERGY_NAMES[energyPer]} (dB)`, settings)}
          value={energyDb}
          {...TRACK}
          field={displayTable['run-ebn0'].field}
          onChange={(value) => onKeys({ 'signal-ebn0': value })}
        />
        <span className="row tight">
          {keys['signal-ebn0'] !== null && (
            <IconButton
              icon="reset"
              label="Let the energy follow the design"
              onClick={() => onKeys({ 'signal-ebn0': null })}
            />
          )}
          <IconButton icon="back" label="Send the symbol before" onClick={() => step(-1)} />
          Symbol
          <IconButton icon="forward" label="Send the next symbol" onClick={() => step(1)} />
        </span>
        {moved > 0 && (
          <button
            type="button"
            className="chip"
            aria-label={`Reset ${countOf(moved, 'dragged gain')}`}
            onClick={() => onKeys({ 'signal-gains': [] })}
          >
            {moved} dragged <span aria-hidden="true">×</span>
          </button>
        )}
        <button
          type="button"
          className="link"
          onClick={() =>
            onKeys({ 'signal-channel': (keys['signal-channel'] % MOST_CHANNELS) + 1, 'signal-gains': [] })
          }
        >
          New channel
        </button>
      </div>
    </Panel>
  );
}
