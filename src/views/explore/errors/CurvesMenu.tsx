import { useRef, type ReactNode } from 'react';
import { Maths, plain } from '../../../charts/Maths';
import { schemes } from '../../../model/schemes/schemes';
import { BOUNDS, COMPARISONS, displayTable } from '../../../settings/display';
import { addPin, changeDisplay, isPinned, setOverlays, setPins, useStore } from '../../../state/store';
import { Check, toggled } from '../../controls/Check';
import { IconButton } from '../../controls/IconButton';
import { KeyControl, SettingControl } from '../../controls/KeyControl';
import { Menu } from '../../controls/Menu';
import { importCurves } from '../../shell/CurveImport';
import { THEORIES } from './formulas';
import { METRIC_INITIALS } from './names';
import { isAlwaysShown, pinName } from './plotted';

export function CurvesMenu(): ReactNode {
  const isAlreadyPinned = useStore(({ pins, settings }) => isPinned(pins, settings));
  return (
    <span className="row tight">
      <button
        type="button"
        title="Keep this curve, to compare with other settings"
        disabled={isAlreadyPinned}
        onClick={() => addPin(useStore.getState().settings)}
      >
        Pin
      </button>
      <Menu name="Curves">
        <Choices />
        <Kept />
        <SettingControl name="ebn0" />
        <Floor />
      </Menu>
    </span>
  );
}

function Floor(): ReactNode {
  const { floor, level } = useStore((state) => state.display);
  return (
    <KeyControl
      definition={displayTable.floor}
      value={floor}
      onChange={(next) => changeDisplay({ floor: next, level: Math.max(level, next) })}
    />
  );
}

function Choices(): ReactNode {
  const { settings, display } = useStore();
  const { compare, bounds, arq } = display;
  return (
    <>
      <fieldset className="columns">
        <legend>Schemes</legend>
        {COMPARISONS.map((scheme) => (
          <Check
            key={scheme}
            checked={compare.includes(scheme) || isAlwaysShown(scheme, settings)}
            disabled={isAlwaysShown(scheme, settings)}
            onChange={() => changeDisplay({ compare: toggled(COMPARISONS, compare, scheme) })}
          >
            {schemes[scheme].name}
          </Check>
        ))}
      </fieldset>
      {display.metric === 'ser' && (
        <fieldset className="columns two">
          <legend>Theory</legend>
          {BOUNDS.map((bound) => (
            <Check
              key={bound}
              checked={bounds.includes(bound)}
              onChange={() => changeDisplay({ bounds: toggled(BOUNDS, bounds, bound) })}
            >
              {THEORIES[bound].name}
            </Check>
          ))}
        </fieldset>
      )}
      {display.metric === 'fer' && (
        <Check checked={arq} onChange={() => changeDisplay({ arq: !arq })}>
          Also with error detection and ARQ
        </Check>
      )}
    </>
  );
}

function Kept(): ReactNode {
  const { settings, pins, overlays } = useStore();
  const picker = useRef<HTMLInputElement>(null);
  return (
    <fieldset>
      <legend>Pins and overlays</legend>
      {pins.map((pin, i) => (
        <div key={i} className="row spread">
          <Check
            checked={!pin.hidden}
            onChange={() => setPins(pins.with(i, { ...pin, hidden: !pin.hidden }))}
          >
            <Maths>{pinName(pin, settings)}</Maths>
          </Check>
          <IconButton
            icon="close"
            label={`Remove ${plain(pinName(pin, settings))}`}
            onClick={() => setPins(pins.toSpliced(i, 1))}
          />
        </div>
      ))}
      {overlays.map(({ name, metric }, i) => (
        <div key={i} className="row spread">
          <span>
            {name} <span className="help">{METRIC_INITIALS[metric]}</span>
          </span>
          <IconButton
            icon="close"
            label={`Remove ${name}`}
            onClick={() => setOverlays(overlays.toSpliced(i, 1))}
          />
        </div>
      ))}
      <div className="row">
        <button type="button" className="offer" onClick={() => picker.current?.click()}>
          Overlay a file…
        </button>
        <span className="help">Or drop or paste one anywhere.</span>
      </div>
      <input
        ref={picker}
        type="file"
        hidden
        value=""
        onChange={(event) => importCurves(event.target.files?.item(0) ?? null)}
      />
    </fieldset>
  );
}
