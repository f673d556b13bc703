import { useMemo, type ReactNode } from 'react';
import { BlockDiagram, type Block } from '../../charts/BlockDiagram';
import { fixed, shorten } from '../../charts/format';
import { ChannelStage, DetectorStage, MappingStage } from '../../charts/stages';
import { printSignal, signalAt } from '../../model/schemes/table';
import { codewordAt } from '../../model/shaping/symbolGroups';
import { frameAt } from '../../model/replay/transmission';
import { changeDisplay } from '../../state/store';
import { Player } from '../controls/Player';
import { Select } from '../controls/Select';
import { Panel } from '../shell/Panel';
import { type RunInFocus, writeForced } from './run';

const MOST_CHOICES = 32;

/** The paper's block diagram, with one symbol of the run in it. */
export function DiagramPanel({ settings, run, focus }: RunInFocus): ReactNode {
  const { transmission, radio, forced } = run;
  const { design } = radio.system;
  const index = frameAt(transmission, focus);
  const frame = transmission.frames[index];
  const [sent = null, decided = null] = [
    frame.sent.at(focus - frame.position),
    frame.decided.at(focus - frame.position),
  ];
  const channelUse = useMemo(
    () => (sent === null ? null : radio.explain(sent, focus, index)),
    [radio, sent, focus, index],
  );
  const bitsOf = (symbol: number): string => codewordAt(design.lengths, BigInt(symbol));
  const printed = (symbol: number): string =>
    printSignal(signalAt(design, symbol) ?? { antennas: [] }, design.txAntennas);
  const note = (text: string, width: number): ReactNode => (
    <text className="quiet" x={width / 2} y={64} textAnchor="middle">
      {text}
    </text>
  );

  const blocks: Block[] = [
    {
      title: 'Bits to symbol',
      leastWidth: 108,
      draw: (width) => <MappingStage design={design} symbol={sent} width={width} isSender isWrong={false} />,
    },
    {
      title: 'Channel and noise',
      leastWidth: 145,
      draw: (width) =>
        channelUse && sent !== null ? (
          <ChannelStage channelUse={channelUse} lit={signalAt(design, sent)?.antennas ?? []} width={width} />
        ) : (
          note('No antenna is on.', width)
        ),
    },
    {
      title: `${settings.detector.toUpperCase()} detector`,
      leastWidth: 225,
      draw: (width) =>
        channelUse && sent !== null && decided !== null ? (
          <DetectorStage
            design={design}
            candidates={channelUse.candidates}
            sent={sent}
            decided={decided}
            width={width}
          />
        ) : (
          note('The frame ends here.', width)
        ),
    },
    {
      title: 'Symbol to bits',
      leastWidth: 108,
      draw: (width) => (
        <MappingStage
          design={design}
          symbol={decided}
          width={width}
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
  const rivals =
    channelUse?.candidates.filter(
      ({ symbol }, rank) => (symbol !== sent && rank < MOST_CHOICES) || symbol === forced.get(focus),
    ) ?? [];
  return (
    <Panel
      title="The link"
      className="natural"
      summary={
        sent === null || decided === null
          ? `The idle symbol ends frame ${index + 1}.`
          : `Symbol ${focus - frame.position + 1} of frame ${index + 1}: bits ${bitsOf(sent)} are sent as ${printed(sent)}, and come out as ${bitsOf(decided)}.`
      }
      settings={settings}
      table={() => ({
        columns: ['Candidate', 'Bits', 'Distance²', 'Prior', 'Metric'],
        rows: (channelUse?.candidates.slice(0, MOST_CHOICES) ?? []).map(({ symbol, distance, prior }) => [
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
            at={focus}
            last={transmission.length - 1}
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
              ...rivals.map(({ symbol }): [string, string] => [
                String(symbol),
                `${shorten(bitsOf(symbol), 20)} (${printed(symbol)})`,
              ]),
            ]}
          />
        </>
      }
    >
      <BlockDiagram label="One symbol through the link" blocks={blocks} />
    </Panel>
  );
}
