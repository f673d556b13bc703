import { cross, range } from 'd3';
import { useMemo, type ReactNode } from 'react';
import { WordGraph } from '../../../charts/WordGraph';
import { floorLog2 } from '../../../model/codes/binomial';
import { hammingDistance, printWord, sizeOf } from '../../../model/codes/code';
import { constantWeightCode } from '../../../model/codes/lexicode';
import { countOf } from '../../../model/countOf';
import { boundAtDistance4, largestSpreadSet } from '../../../model/theory/appendix';
import { choice, integer, listOf, optional } from '../../../settings/field';
import { key } from '../../../settings/keyTable';
import { scenario } from '../../../settings/presets';
import { toggled } from '../../controls/Check';
import { Segmented } from '../../controls/Segmented';
import { ASK } from '../../presenter/turns';
import { Panel } from '../../shell/Panel';
import { Step } from '../Step';
import { useStages } from '../tried';

const SIZES = ['2-of-5', '2-of-6', '3-of-6'] as const;
const KEYS = {
  words: key(choice(SIZES), SIZES[0], 'Words', 'How many of how many antennas are on.'),
  picks: key(optional(listOf(integer(0, 19))), null, 'Picks', 'The picked words, by their place in order.'),
};

export function GraphStep(): ReactNode {
  const [{ words: size, picks }, change, stage] = useStages(KEYS, [ASK]);
  const [weight, antennas] = size.split('-of-').map(Number);
  const { words, bits, pairs, largest } = useMemo(() => {
    const code = constantWeightCode(antennas, weight);
    const all = code.words(Number(sizeOf(code.spectrum)));
    return {
      words: all.map((word) => printWord(word, antennas)),
      bits: floorLog2(sizeOf(code.spectrum)),
      pairs: cross(range(all.length), range(all.length))
        .filter(([a, b]) => a < b)
        .map((ends) => ({ ends, distance: hammingDistance(all[ends[0]], all[ends[1]]) })),
      largest: largestSpreadSet(all, 4).map((word) => all.indexOf(word)),
    };
  }, [antennas, weight]);
  const picked = new Set((picks ?? (stage > 1 ? largest : [])).filter((word) => word < words.length));
  const edges = pairs.filter(({ distance }) => distance === 2).map(({ ends }) => ends);
  const clashes = edges.filter((edge) => edge.every((end) => picked.has(end))).length;
  const distances = [...new Set(pairs.map(({ distance }) => distance))].toSorted((a, b) => a - b);
  const status = `${picked.size} of ${2 ** bits} picked, ${countOf(clashes, 'pair')} joined`;
  const settings = scenario({ scheme: 'gssk', nt: antennas, rate: bits });

  return (
    <Step
      text={
        stage === 1
          ? [
              `GSSK’s symbols all have one weight, so they differ in an even number of antennas: here ${distances.join(', ').replace(/, (?=\d+$)/, ' or ')}. Lines join *neighbours*, which differ in 2.`,
            ]
          : [
              `No: only ${largest.length} fit. Each pick rules out ${weight * (antennas - weight)} neighbours, and at most ${weight} picks share one, which allows no more than ${boundAtDistance4(antennas, weight)}.`,
              'The count falls short at every size, so GSSK always has distance 2.',
            ]
      }
      question={
        stage === 1
          ? `For ${bits} bits at distance 4, you need ${2 ** bits} patterns with no line between any two. Can you pick them?`
          : undefined
      }
      controls={
        <>
          <Segmented
            label="Patterns"
            options={SIZES.map((each) => [each, `${each.replaceAll('-', ' ')} on`] as const)}
            value={size}
            onChange={(next) => change({ words: next, picks: null })}
          />
          {stage > 1 && picks && (
            <button type="button" className="offer" onClick={() => change({ picks: null })}>
              Show a largest set
            </button>
          )}
          {picked.size > 0 && (
            <button type="button" className="offer" onClick={() => change({ picks: [] })}>
              Clear
            </button>
          )}
        </>
      }
      opens={{ settings }}
    >
      <Panel
        title="Graph of patterns"
        summary={`${words.length} patterns, with ${edges.length} pairs of neighbours.`}
        settings={settings}
        controls={
          <span role="status" className={`verdict ${clashes > 0 ? 'bad' : 'good'}`}>
            {status}
          </span>
        }
        table={() => ({
          columns: ['Pattern', 'Other pattern', 'Distance'],
          rows: pairs.map(({ ends: [a, b], distance }) => [words[a], words[b], String(distance)]),
        })}
      >
        <WordGraph
          words={words}
          edges={edges}
          picked={picked}
          onToggle={(word) => change({ picks: toggled(range(words.length), [...picked], word) })}
        />
      </Panel>
    </Step>
  );
}
