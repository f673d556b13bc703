import type { ReactNode } from 'react';
import { Maths } from '../../charts/Maths';
import { antennasOf } from '../../model/schemes/antennasUsed';
import type { Design } from '../../model/schemes/design';
import { CONVENTIONS, hasPaperConventions, isConvention } from '../../settings/conventions';
import { changedSettings, channelText, describeSetting, plain } from '../../settings/describe';
import { ON_SLIDERS } from '../../settings/groups';
import { isInUse } from '../../settings/relevance';
import { defaultSettings, resolve, type Settings } from '../../settings/settings';
import { isVaried, type Variable } from '../../settings/sweepKeys';
import { changeSettings, useStore } from '../../state/store';

/** N_T×N_R, with the antennas that the design really has. */
export function sizeText(settings: Settings, design: Design | null): string {
  const { nt, nr } = resolve(settings);
  return `${design ? antennasOf(design) : nt}×${nr}`;
}

function variedSizeText(settings: Settings, design: Design | null, varied?: Variable): string {
  const [nt, nr] = sizeText(settings, design).split('×');
  if (isVaried('nt', varied)) return `$N_T$×${varied === 'antennas' && settings.nr === null ? '$N_T$' : nr}`;
  return `${nt}×${varied === 'nr' ? '$N_R$' : nr}`;
}

/** The size, the channel and the coding, which are stated even at their defaults. */
export function basicConditions(
  settings: Settings,
  design: Design | null,
  varied?: Variable,
  coding = settings.fec === 'none' ? 'uncoded' : 'rate-½ coded',
): string[] {
  return [`${variedSizeText(settings, design, varied)} antennas`, channelText(settings, varied), coding];
}

/** The paper's conventions share one chip. */
function chipsOf(
  changed: readonly (keyof Settings)[],
  settings: Settings,
): { text: string; names: (keyof Settings)[] }[] {
  const isPaper = hasPaperConventions(settings);
  const single = changed.filter((name) => !isPaper || !isConvention(name));
  return [
    ...(isPaper ? [{ text: 'As in the paper: noise $N_0/2$, Huffman', names: CONVENTIONS }] : []),
    ...single.map((name) => ({ text: describeSetting(name, settings), names: [name] })),
  ];
}

interface Props {
  settings: Settings;
  /** What the figures are of, where `settings` are out of reach. */
  shown?: Settings;
  design: Design | null;
  /** What goes before the conditions, and after the chips. */
  lead?: string;
  children?: ReactNode;
  /** A setting that takes many values here, so that its own says nothing. */
  varied?: Variable;
  /** Takes the place of the coding that `settings` have. */
  coding?: string;
}

/** All that the numbers rest on, with each changed setting as a chip that resets it. */
export function ConditionsLine({
  settings,
  shown = settings,
  design,
  lead,
  children,
  varied,
  coding,
}: Props): ReactNode {
  const compared = useStore((state) => state.display.compare);
  const changed = changedSettings(settings).filter(
    (name) => !ON_SLIDERS.includes(name) && !isVaried(name, varied) && isInUse(name, settings, compared),
  );
  return (
    <div className="conditions" role="group" aria-label="Conditions">
      <p>
        <Maths>{[lead, ...basicConditions(shown, design, varied, coding)].filter(Boolean).join(' · ')}</Maths>
      </p>
      {chipsOf(changed, settings).map(({ text, names }) => (
        <button
          key={names[0]}
          type="button"
          className="chip"
          aria-label={`Reset ${plain(text)}`}
          title="Reset to the default"
          onClick={() =>
            changeSettings(Object.fromEntries(names.map((name) => [name, defaultSettings[name]])))
          }
        >
          <Maths>{text}</Maths> <span aria-hidden="true">×</span>
        </button>
      ))}
      {children}
    </div>
  );
}
