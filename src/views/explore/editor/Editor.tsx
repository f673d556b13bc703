import { useId, useMemo, useRef, useState, type ReactNode } from 'react';
import { hasConstellation } from '../../../charts/Constellation';
import { LAYOUT_NAMES, LAYOUTS, type Layout } from '../../../files/alphabet/layouts';
import type { Design } from '../../../model/schemes/design';
import { MOST_CUSTOM_SYMBOLS } from '../../../model/schemes/parseSymbols';
import { keyOfSpec } from '../../../model/schemes/schemes';
import type { Settings } from '../../../settings/settings';
import { schemeSpecOf } from '../../../settings/specs';
import { continueGesture } from '../../../state/gestures';
import { changeSettings, useStore } from '../../../state/store';
import { Check } from '../../controls/Check';
import { Segmented } from '../../controls/Segmented';
import { Select } from '../../controls/Select';
import { openFile } from '../../shell/CurveImport';
import { Panel } from '../../shell/Panel';
import '../../styles/editor.css';
import { alphabetFacts } from '../alphabet/alphabetFacts';
import { AlphabetPlane } from '../alphabet/AlphabetPlane';
import { AntennaGrid } from './AntennaGrid';
import { draftOf, isEditOf, useDraft, writeDraft } from './draft';
import { rowNotes } from './rowNotes';
import { RowsBox } from './RowsBox';
import { Scores } from './Scores';
import { useClosestPairs } from './useClosestPairs';
import { unusedWord, wordsIn } from './words';

const FORMS = [
  ['antennas', 'Antennas'],
  ['text', 'Text'],
] as const;
const READINGS = LAYOUTS.map((layout) => [layout, LAYOUT_NAMES[layout]] as const);

interface Props {
  settings: Settings;
  symbols: string;
  design: Design;
}

/** The enlarged panel of a custom alphabet. */
export function Editor({ settings, symbols, design }: Props): ReactNode {
  const problemId = useId();
  const picker = useRef<HTMLInputElement>(null);
  const pins = useStore((state) => state.pins);
  const isShaped = useStore((state) => state.settings.shaping === 'energy');
  const draft = useDraft(symbols);
  const [wantsText, setWantsText] = useState(false);
  const pairs = useClosestPairs(keyOfSpec(schemeSpecOf(settings)), design);
  const notes = useMemo(
    () => (draft.problem ? null : rowNotes(symbols, design, pairs)),
    [draft.problem, symbols, design, pairs],
  );
  const words = useMemo(
    () => wordsIn(draft.problem ? draft.text : symbols.replaceAll(',', '\n')),
    [draft.problem, draft.text, symbols],
  );
  const showsGrid = words !== null && !wantsText;
  const next = showsGrid && words.length < MOST_CUSTOM_SYMBOLS ? unusedWord(words) : null;

  const write = (text: string, layout: Layout | null = null): void => writeDraft(draftOf(text, layout));
  const readAs = (layout: Layout): void => write(draft.text, layout);

  return (
    <Panel
      {...alphabetFacts(settings, design)}
      className="editor"
      method={`${showsGrid ? 'Click an antenna to switch it' : 'Write one symbol on each row, with antenna 0 last'}, or paste rows from MATLAB or NumPy. Distance is ${design.isOnOff ? 'the number of antennas that differ' : '‖x − x′‖²'}.`}
    >
      <Scores design={design} pairs={pairs} pins={pins} />
      <div className="row">
        {words && (
          <Segmented
            label="Edit as"
            options={FORMS}
            value={wantsText ? 'text' : 'antennas'}
            onChange={(form) => setWantsText(form === 'text')}
          />
        )}
        {showsGrid && (
          <button
            type="button"
            className="offer"
            disabled={next === null}
            onClick={() => write([...words, next].join('\n'))}
          >
            Add a symbol
          </button>
        )}
        <button type="button" className="offer" onClick={() => picker.current?.click()}>
          Open a file
        </button>
        <input
          ref={picker}
          type="file"
          hidden
          value=""
          onChange={({ target }) => void openFile(target.files?.item(0))}
        />
        <Check checked={isShaped} onChange={() => changeSettings({ shaping: isShaped ? 'none' : 'energy' })}>
          Shape by energy
        </Check>
        <span className="reading">
          Read as <Select label="Read as" options={READINGS} value={draft.layout} onChange={readAs} />
        </span>
      </div>
      <div className="row reading" role="status">
        {draft.summary ? `${draft.summary}.` : draft.offers.length > 0 && <strong>Which do you mean?</strong>}
        {draft.offers.map(({ layout, summary }) => (
          <button key={layout} type="button" className="offer" onClick={() => readAs(layout)}>
            {summary}
          </button>
        ))}
      </div>
      {showsGrid ? (
        <AntennaGrid words={words} notes={notes} onChange={(changed) => write(changed.join('\n'))} />
      ) : (
        <div className="rows">
          <RowsBox
            draft={draft}
            notes={notes}
            problemId={problemId}
            onChange={(text) => {
              // Or else the box would give way to the grid in the middle of typing.
              setWantsText(true);
              continueGesture();
              write(text, isEditOf(draft.text, text) ? draft.chosen : null);
            }}
          />
          {hasConstellation(design) && <AlphabetPlane design={design} colour={settings.scheme} />}
        </div>
      )}
      <p id={problemId} className="problem" role="alert">
        {draft.problem && `Not used yet: ${draft.problem} The figures show the last good alphabet.`}
      </p>
    </Panel>
  );
}
