import { useRef, type ReactNode } from 'react';
import { schemes } from '../../../model/schemes/schemes';
import { BOUNDS, displayTable } from '../../../settings/display';
import { METRIC_INITIALS } from '../../../settings/metricNames';
import { isOverlayId, overlayId, overlayNameField } from '../../../settings/overlays';
import { isPinned, withColours, withoutPin } from '../../../settings/pins';
import { COMPARISONS } from '../../../settings/schemeLists';
import type { Settings } from '../../../settings/settings';
import { isAlwaysShown } from '../../../settings/shownSchemes';
import { addPin, changeDisplay, setOverlays, setPins, undoable, useStore } from '../../../state/store';
import { Check, toggled } from '../../controls/Check';
import { IconButton } from '../../controls/IconButton';
import { KeyControl, SettingControl } from '../../controls/KeyControl';
import { Menu } from '../../controls/Menu';
import { Segmented } from '../../controls/Segmented';
import { TypedInput } from '../../controls/TypedInput';
import { importCurves } from '../../shell/CurveImport';
import { THEORIES } from './formulas';
import { PinRow } from './PinRow';

export function CurvesMenu({ settings }: { settings: Settings }): ReactNode {
  return (
    <span className="row tight">
      <PinButton settings={settings} />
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
      onChange={(next) =>
        undoable(() => changeDisplay({ floor: next, level: Math.max(level, next) }), ['floor'])
      }
    />
  );
}

function Choices(): ReactNode {
  const { display } = useStore();
  const { bounds, arq } = display;
  return (
    <>
      <SchemeChoices />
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
  const { display, overlays } = useStore();
  function removeOverlay(index: number): void {
    // Overlays are hidden by their place, and those after this one move up.
    const isHidden = overlays.map((_, i) => display.hide.includes(overlayId(i))).toSpliced(index, 1);
    const others = display.hide.filter((id) => !isOverlayId(id));
    changeDisplay({ hide: [...others, ...isHidden.flatMap((hidden, i) => (hidden ? [overlayId(i)] : []))] });
    setOverlays(overlays.toSpliced(index, 1));
  }
  const picker = useRef<HTMLInputElement>(null);
  return (
    <fieldset>
      <legend>Pins and overlays</legend>
      <PinRows />
      {overlays.map(({ name, metric }, i) => (
        <div key={i} className="row spread pin-row">
          <TypedInput
            label={`Name of overlay ${i + 1}`}
            field={overlayNameField}
            value={name}
            onChange={(typed) =>
              setOverlays(overlays.with(i, { ...overlays[i], name: typed.trim() || name }))
            }
          />
          <span className="help">{METRIC_INITIALS[metric]}</span>
          <IconButton
            icon="close"
            label={`Remove ${name}`}
            onClick={() => undoable(() => removeOverlay(i), ['hide'])}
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

export function PinButton({ settings }: { settings: Settings }): ReactNode {
  const isAlreadyPinned = useStore(({ pins }) => isPinned(pins, settings));
  return (
    <button
      type="button"
      title="Keep this curve, to compare with other settings"
      disabled={isAlreadyPinned}
      onClick={() => addPin(settings)}
    >
      Pin
    </button>
  );
}

export function SchemeChoices(): ReactNode {
  const { settings, display } = useStore();
  const { compare } = display;
  return (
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
      <div className="row">
        Rivals
        <Segmented
          label="Rivals"
          options={[
            ['paper', 'As in the paper'],
            ['best', 'Best of each'],
            ['all', 'Mine too'],
          ]}
          value={display.rivals}
          onChange={(rivals) => changeDisplay({ rivals })}
        />
      </div>
    </fieldset>
  );
}

export function PinRows(): ReactNode {
  const pins = useStore((state) => state.pins);
  return withColours(pins).map((pin, i) => (
    <PinRow
      key={pin.colour}
      pin={pin}
      onChange={(next) => setPins(pins.with(i, next))}
      onRemove={() => undoable(() => setPins(withoutPin(pins, i)))}
    />
  ));
}
