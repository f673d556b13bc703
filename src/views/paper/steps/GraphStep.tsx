import { cross, range } from 'd3';
import { useMemo, type ReactNode } from 'react';
import { WordGraph } from '../../../charts/WordGraph';
import { floorLog2 } from '../../../model/codes/binomial';
import { hammingDistance, printWord, sizeOf } from '../../../model/codes/code';
import { constantWeightCode } from '../../../model/codes/lexicode';
import { countOf } from '../../../model/countOf';
import { boundAtDistance4, largestSpreadSet } from '../../../model/theory/appendix';
import { choice, integer, listOf } from '../../../settings/field';
import { key } from '../../../settings/keyTable';
import { scenario } from '../../../settings/presets';
import { toggled } from '../../controls/Check';
import { Segmented } from '../../controls/Segmented';
import { Panel } from '../../shell/Panel';
import { Step } from '../Step';
import { useTried } from '../tried';

const SIZES = ['2-of-5', '2-of-6', '3-of-6'] as const;
const KEYS = {
  words: key(choice(SIZES), SIZES[0], 'Words', 'How many of how many antennas are on.'),
  picks: key(listOf(integer(0, 19)), [], 'Picks', 'The picked words, by their place in order.'),
};

export function GraphStep(): ReactNode {
  const [{ words: size, picks }, change] = useTried(KEYS);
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
  const picked = new Set(picks.filter((word) => word < words.length));
  const edges = pairs.filter(({ distance }) => distance === 2).map(({ ends }) => ends);
  const clashes = edges.filter((edge) => edge.every((end) => picked.has(end))).length;
  const distances = [...new Set(pairs.map(({ distance }) => distance))].toSorted((a, b) => a - b);
  const status = `${picked.size} of ${2 ** bits} picked, ${countOf(clashes, 'pair')} adjacent`;
  const settings = scenario({ scheme: 'gssk', nt: antennas, rate: bits });

  return (
    <Step
      text={[
        `Words of one weight differ in an even number of places (Lemma 1): here ${distances.join(', ').replace(/, (?=\d+$)/, ' or ')}. Lines join those 2 apart. For ${bits} bits at distance 4, pick ${2 ** bits} words with no line between any two.`,
        `Each pick rules out ${weight * (antennas - weight)} neighbours, and at most ${weight} picks share one. So no more than ${boundAtDistance4(antennas, weight)} fit, and GSSK always has $d_min$ = 2 (Theorem 1).`,
      ]}
      controls={
        <>
          <Segmented
            label="Words"
            options={SIZES.map((each) => [each, `${each.replaceAll('-', ' ')} on`] as const)}
            value={size}
            onChange={(next) => change({ words: next, picks: [] })}
          />
          <div className="row">
            <button type="button" className="offer" onClick={() => change({ picks: largest })}>
              Show a largest set
            </button>
            <button type="button" className="offer" onClick={() => change({ picks: [] })}>
              Clear
            </button>
          </div>
        </>
      }
      opens={{ settings }}
    >
      <Panel
        title="Graph of words"
        summary={`${words.length} words; at most ${largest.length} have no two adjacent.`}
        settings={settings}
        controls={
          <span role="status" className={`verdict ${clashes > 0 ? 'bad' : 'good'}`}>
            {status}
          </span>
        }
        table={() => ({
          columns: ['Word', 'Other word', 'Distance'],
          rows: pairs.map(({ ends: [a, b], distance }) => [words[a], words[b], String(distance)]),
        })}
      >
        <WordGraph
          words={words}
          edges={edges}
          picked={picked}
          onToggle={(word) => change({ picks: toggled(range(words.length), picks, word) })}
        />
      </Panel>
    </Step>
  );
}
