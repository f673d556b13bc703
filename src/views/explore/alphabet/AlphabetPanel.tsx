import { use, type ReactNode } from 'react';
import { hasConstellation } from '../../../charts/Constellation';
import { WeightBars } from '../../../charts/WeightBars';
import { isListable, MOST_LISTED_SYMBOLS, type Design } from '../../../model/schemes/design';
import { weightShares } from '../../../model/shaping/weightShares';
import { count, weightName } from '../../../settings/format';
import { affects } from '../../../settings/relevance';
import type { Settings } from '../../../settings/settings';
import { editCopy, openEditor } from '../../../state/editAlphabet';
import { announce } from '../../../state/store';
import { lazyPart } from '../../shell/lazy';
import { Panel, PanelSlot } from '../../shell/Panel';
import { NoDesign } from '../NoDesign';
import { ALPHABET_TITLE, alphabetFacts } from './alphabetFacts';
import { AlphabetPlane } from './AlphabetPlane';
import { SymbolList } from './SymbolList';

const Editor = lazyPart(async () => (await import('../editor/Editor')).Editor);

interface Props {
  settings: Settings;
  design: Design | null;
  /** A custom alphabet is edited where its panel is enlarged. */
  isEditing: boolean;
  /** Whether to offer the way to the editor. */
  offersEditing: boolean;
  chosen?: bigint;
  onChoose?: (symbol: bigint) => void;
}

export function AlphabetPanel({
  settings,
  design,
  isEditing,
  offersEditing,
  chosen,
  onChoose,
}: Props): ReactNode {
  const { isSmall } = use(PanelSlot);
  if (!design) return <NoDesign title={ALPHABET_TITLE} />;
  if (isEditing && settings.symbols !== null)
    return <Editor settings={settings} symbols={settings.symbols} design={design} />;
  const isPlane = hasConstellation(design);
  return (
    <Panel
      {...alphabetFacts(settings, design)}
      controls={offersEditing && <EditButton isOwn={affects('symbols', settings)} />}
      printNote={isPlane ? 'Each point’s area is its probability' : undefined}
      caption={
        isListable(design)
          ? undefined
          : `Listed in groups. Lower ${design.shaping ? '$M$ or $N_T$' : 'the rate'} to list and export up to ${count(MOST_LISTED_SYMBOLS)} symbols singly.`
      }
    >
      <div className="alphabet">
        {/* A small panel has room for a list of complex values or for a picture, but not for both. */}
        {!(isSmall && isPlane) && <SymbolList design={design} chosen={chosen} onChoose={onChoose} />}
        {isPlane ? (
          <AlphabetPlane design={design} colour={settings.scheme} />
        ) : (
          (design.isOnOff || !isSmall) && (
            <WeightBars
              shares={weightShares(design.groups, design.shaping)}
              colour={settings.scheme}
              isEnergy={weightName(design) === 'energy'}
            />
          )
        )}
      </div>
    </Panel>
  );
}

function startCopy(): void {
  const refusal = editCopy();
  if (refusal) announce([`${refusal.message} Make it smaller, or choose the scheme Custom to start afresh.`]);
}

function EditButton({ isOwn }: { isOwn: boolean }): ReactNode {
  return (
    <button type="button" className="offer" onClick={isOwn ? openEditor : startCopy}>
      {isOwn ? 'Edit' : 'Edit a copy'}
    </button>
  );
}
