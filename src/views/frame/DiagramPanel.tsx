import { useMemo, type ReactNode } from 'react';
import { BlockDiagram, type Block } from '../../charts/BlockDiagram';
import { fixed, shorten } from '../../charts/format';
import { ChannelStage, DetectorStage, MappingStage } from '../../charts/stages';
import { printSignal, signalAt } from '../../model/schemes/table';
import { codewordAt } from '../../model/shaping/runs';
import { frameAt } from '../../model/story/story';
import { changeDisplay } from '../../state/store';
import { Player } from '../controls/Player';
import { Select } from '../controls/Select';
import { Panel } from '../shell/Panel';
import { type RunInFocus, writeForced } from './run';

const MOST_CHOICES = 32;

/** The paper's block diagram, with one symbol of the run in it. */
export function DiagramPanel({ settings, run, focus }: RunInFocus): ReactNode {
  const { story, air, forced } = run;
  const { design } = air.system;
  const index = frameAt(story, focus);
  const frame = story.frames[index];
  const [sent = null, decided = null] = [
    frame.sent.at(focus - frame.position),
    frame.decided.at(focus - frame.position),
  ];
  const airing = useMemo(
    () => (sent === null ? null : air.explain(sent, focus, index)),
    [air, sent, focus, index],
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
        airing && sent !== null ? (
          <ChannelStage airing={airing} lit={signalAt(design, sent)?.antennas ?? []} width={width} />
        ) : (
          note('No antenna is on.', width)
        ),
    },
    {
      title: `${settings.detector.toUpperCase()} detector`,
      leastWidth: 225,
      draw: (width) =>
        airing && sent !== null && decided !== null ? (
          <DetectorStage
            design={design}
            candidates={airing.candidates}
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
    airing?.candidates.filter(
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
        rows: (airing?.candidates.slice(0, MOST_CHOICES) ?? []).map(({ symbol, distance, prior }) => [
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
            last={story.length - 1}
            milliseconds={450}
            onChange={(to) => changeDisplay({ at: to })}
          />
          <span className="help counter">
            {focus + 1} of {story.length}
          </span>
          <Select
            label="Mistake this symbol for"
            disabled={!airing}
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
