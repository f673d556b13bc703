import { cross, range } from 'd3';
import { useMemo, useState, type ReactNode } from 'react';
import { WordGraph } from '../../../charts/WordGraph';
import { floorLog2 } from '../../../model/codes/binomial';
import { hammingDistance, printWord, sizeOf } from '../../../model/codes/code';
import { constantWeightCode } from '../../../model/codes/lexicode';
import { countOf } from '../../../model/countOf';
import { boundAtDistance4, largestSpreadSet } from '../../../model/theory/appendix';
import { scenario } from '../../../settings/presets';
import { Segmented } from '../../controls/Segmented';
import { Panel } from '../../shell/Panel';
import { Step } from '../Step';

const SIZES = [
  [5, 2],
  [6, 2],
  [6, 3],
] as const;

export function GraphStep(): ReactNode {
  const [size, setSize] = useState<(typeof SIZES)[number]>(SIZES[0]);
  const [picked, setPicked] = useState<ReadonlySet<number>>(new Set());
  const [antennas, weight] = size;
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
  const edges = pairs.filter(({ distance }) => distance === 2).map(({ ends }) => ends);
  const clashes = edges.filter((edge) => edge.every((end) => picked.has(end))).length;
  const distances = [...new Set(pairs.map(({ distance }) => distance))].toSorted((a, b) => a - b);
  const status = `${picked.size} of ${2 ** bits} picked, ${countOf(clashes, 'pair')} adjacent`;
  const settings = scenario({ scheme: 'gssk', nt: antennas, rate: bits });

  function choose(next: typeof size): void {
    setSize(next);
    setPicked(new Set());
  }
  return (
    <Step
      text={[
        `Words of one weight differ in an even number of places (Lemma 1): here ${distances.join(' or ')}. Lines join those 2 apart. For ${bits} bits at distance 4, pick ${2 ** bits} words with no line between any two.`,
        `Each pick rules out ${weight * (antennas - weight)} neighbours, and at most ${weight} picks share one. So no more than ${boundAtDistance4(antennas, weight)} fit, and GSSK always has $d_min$ = 2 (Theorem 1).`,
      ]}
      controls={
        <>
          <Segmented
            label="Words"
            options={SIZES.map((each) => [each, `${each[1]} of ${each[0]} on`] as const)}
            value={size}
            onChange={choose}
          />
          <div className="row">
            <button type="button" className="offer" onClick={() => setPicked(new Set(largest))}>
              Show a largest set
            </button>
            <button type="button" className="offer" onClick={() => setPicked(new Set())}>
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
          onToggle={(word) =>
            setPicked(
              new Set(picked.has(word) ? [...picked].filter((other) => other !== word) : [...picked, word]),
            )
          }
        />
      </Panel>
    </Step>
  );
}
