import type { ReactNode } from 'react';
import { BlockDiagram, type Block } from '../../charts/BlockDiagram';
import type { Size } from '../../charts/size';
import { DetectorStage, MappingStage, SignalStage } from '../../charts/stages';
import { printSignal, signalAt } from '../../model/schemes/table';
import { codewordAt } from '../../model/shaping/symbolGroups';
import { frameAt } from '../../model/replay/transmission';
import { sendingOf } from '../../model/signal/replayedSymbol';
import { brief, fixed, shorten } from '../../settings/format';
import { changeDisplay } from '../../state/store';
import { Player } from '../controls/Player';
import { Select } from '../controls/Select';
import { Panel } from '../shell/Panel';
import { writeForced } from '../../runs/frames/frameRun';
import { onAxis } from '../../settings/metricNames';
import type { RunInFocus } from './useFrameRun';
import { useSymbolInFocus, type SymbolInFocus } from './useSymbolInFocus';

/** The paper's block diagram, with one symbol of the run in it. */
export function DiagramPanel(current: RunInFocus): ReactNode {
  const shown = useSymbolInFocus(current);
  return shown && <Diagram shown={shown} current={current} />;
}

/** The controls follow `current` at once, so that quick steps are not lost while the figure catches up. */
function Diagram({ shown, current }: { shown: SymbolInFocus; current: RunInFocus }): ReactNode {
  const { run, focus, sent, decided, channelUse } = shown;
  const { settings, design, transmission } = run;
  const { forced } = current.run;
  const index = frameAt(transmission, focus);
  const frame = transmission.frames[index];
  const bitsOf = (symbol: number): string => codewordAt(design.lengths, BigInt(symbol));
  const printed = (symbol: number): string =>
    printSignal(signalAt(design, symbol) ?? { antennas: [] }, design.txAntennas);
  const note = (text: string, { width, height }: Size): ReactNode => (
    <text className="quiet" x={width / 2} y={height / 2} textAnchor="middle">
      {text}
    </text>
  );

  const sending =
    channelUse && sent !== null
      ? sendingOf(design, run.curve.conditions, run.ebN0Db, channelUse, sent)
      : null;

  const blocks: Block[] = [
    {
      title: 'To symbol',
      leastWidth: 92,
      draw: (size) => <MappingStage design={design} symbol={sent} {...size} isSender isWrong={false} />,
    },
    {
      title: 'What the receiver sees',
      leastWidth: 216,
      draw: (size) =>
        sending ? <SignalStage sending={sending} {...size} /> : note('No antenna is on.', size),
    },
    {
      title: `${settings.detector.toUpperCase()} detector`,
      leastWidth: 188,
      draw: (size) =>
        channelUse && sent !== null && decided !== null ? (
          <DetectorStage
            design={design}
            candidates={channelUse.candidates}
            sent={sent}
            decided={decided}
            {...size}
          />
        ) : (
          note('The frame ends here.', size)
        ),
    },
    {
      title: 'To bits',
      leastWidth: 92,
      draw: (size) => (
        <MappingStage
          design={design}
          symbol={decided}
          {...size}
          isSender={false}
          isWrong={decided !== sent}
        />
      ),
    },
  ];

  function force(symbol: string): void {
    const next = new Map([...forced].filter(([position]) => position !== focus));
    if (symbol !== '') next.set(focus, Number(symbol));
    changeDisplay({ force: writeForced(next), at: symbol === '' ? focus : null });
  }
  const competitors =
    channelUse?.candidates.filter(({ symbol }) => symbol !== sent || symbol === forced.get(focus)) ?? [];
  return (
    <Panel
      title="One symbol’s way"
      className="natural"
      givens={onAxis(`$E_b/N_0$ = ${brief(run.ebN0Db)} dB`, run.settings)}
      summary={
        sent === null || decided === null
          ? `The idle symbol ends frame ${index + 1}.`
          : `Symbol ${focus - frame.position + 1} of frame ${index + 1}: bits ${bitsOf(sent)} are sent as ${printed(sent)}, and come out as ${bitsOf(decided)}.`
      }
      settings={settings}
      table={() => ({
        columns: ['Candidate', 'Bits', 'Distance²', 'Prior', 'Metric'],
        rows: (channelUse?.candidates ?? []).map(({ symbol, distance, prior }) => [
          printed(symbol),
          bitsOf(symbol),
          fixed(distance),
          fixed(prior),
          fixed(distance + prior),
        ]),
      })}
      controls={
        <>
          <Player
            noun="symbol"
            at={current.focus}
            last={current.run.transmission.length - 1}
            milliseconds={450}
            onChange={(to) => changeDisplay({ at: to })}
          />
          <span className="help counter">
            {focus + 1} of {transmission.length}
          </span>
          <Select
            label="Mistake this symbol for"
            disabled={!channelUse}
            value={String(forced.get(focus) ?? '')}
            onChange={force}
            options={[
              ['', forced.has(focus) ? 'Undo this error' : 'Mistake it for…'],
              ...competitors.map(({ symbol }): [string, string] => [
                String(symbol),
                `${shorten(bitsOf(symbol), 20)} (${printed(symbol)})`,
              ]),
            ]}
          />
        </>
      }
    >
      <BlockDiagram label="One symbol from sender to receiver" blocks={blocks} />
    </Panel>
  );
}
