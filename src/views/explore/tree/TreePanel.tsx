import { useMemo, type ReactNode } from 'react';
import { TreeChart } from '../../../charts/TreeChart';
import { useZoom } from '../../../charts/useZoom';
import type { Design } from '../../../model/schemes/design';
import { canonicalTree, CodeTree, mergeSteps, type MergeStep } from '../../../model/shaping/codeTree';
import { bitsRange, count, dyadic, probability, weightName } from '../../../settings/format';
import { GREATEST_ZOOM, UNTOUCHED_TREE } from '../../../settings/panelKeys';
import type { Settings } from '../../../settings/settings';
import { continueGesture } from '../../../state/gestures';
import { changeDisplay, highlight, useStore } from '../../../state/store';
import { IconButton } from '../../controls/IconButton';
import { Player } from '../../controls/Player';
import { Panel } from '../../shell/Panel';
import { alphabetFormats } from '../alphabet/alphabetFormats';
import { NoDesign } from '../NoDesign';

interface Props {
  settings: Settings;
  design: Design | null;
  /** Whether there is room to play the merges. */
  playsMerges: boolean;
  /** The symbol that another figure shows, and the way to choose one for it. */
  chosen?: bigint;
  onChoose?: (symbol: bigint) => void;
}

/** Listing more symbols than this just to draw a few leaves would stall a slider. */
const MOST_LISTED = 1000;

export function treeTitle(design: Design | null): string {
  return design && !design.shaping ? 'Code tree' : 'Huffman tree';
}

export function TreePanel({ design, ...props }: Props): ReactNode {
  const title = treeTitle(design);
  return design ? <DesignTree title={title} design={design} {...props} /> : <NoDesign title={title} />;
}

function describeMerge(step: MergeStep | undefined, mapping: Settings['mapping']): string {
  if (!step)
    return `Each symbol starts alone, with ${mapping === 'guaranteed' ? 'the power of ½ that the guaranteed mapping chose as its probability' : 'its optimal probability $P_i$'}. Step on to merge the two least likely.`;
  const [a, b, merged] = step.log2Values.map(probability);
  const alike = step.count > 1n ? `, in ${count(step.count)} pairs alike` : '';
  if (step.firstMerged === 0n)
    return `The last two merge: ${a} and ${b}. Each leaf’s depth is its codeword’s length; sorted by depth, the leaves get their bits.`;
  // The three are rounded, and may then not add up.
  const sign = Math.abs(Number(a) + Number(b) - Number(merged)) < 1e-9 ? '=' : '≈';
  return mapping === 'geometric'
    ? `The two least, ${a} and ${b}, merge into 2√(ab) = ${merged}${alike}.`
    : `The two least likely merge: ${a} + ${b} ${sign} ${merged}${alike}.`;
}

function keepZoom(zoom: number, pan: number): void {
  continueGesture();
  changeDisplay({ zoom, pan });
}

function DesignTree({
  title,
  settings,
  design,
  playsMerges,
  chosen,
  onChoose,
}: Props & { title: string; design: Design }): ReactNode {
  const highlighted = useStore((state) => state.highlighted);
  const { merge, unfolded, zoom: scale, pan } = useStore((state) => state.display);
  const zoom = useZoom(scale, pan, keepZoom);
  const finished = useMemo(() => canonicalTree(design.lengths), [design]);
  const merges = playsMerges ? design.shaping?.mapping.merges : null;
  const playing = useMemo(() => {
    const tree = merges && new CodeTree(merges);
    return tree && { tree, steps: mergeSteps(tree) };
  }, [merges]);
  const opened = useMemo(() => new Set(unfolded), [unfolded]);
  const at = merge ?? Infinity;
  const merging = playing && at <= playing.steps.length ? playing : null;
  const step = merging?.steps[at - 1];
  const isUntouched = zoom.transform.k === 1 && opened.size === 0;
  const [shortest, longest] = [design.lengths[0].length, design.lengths[design.lengths.length - 1].length];

  const reset = (): void => changeDisplay({ ...UNTOUCHED_TREE, merge });
  return (
    <Panel
      title={title}
      summary={`A prefix code of ${count(design.size)} symbols, with codewords of ${bitsRange(shortest, longest)}.`}
      settings={settings}
      formats={alphabetFormats(settings, design)}
      table={() => ({
        columns: [
          'Symbols',
          weightName(design) === 'energy' ? 'Energy' : 'Weight',
          'Bits',
          'Probability of each',
        ],
        rows: design.groups.map((group) => [
          count(group.count),
          String(group.weight),
          String(group.length),
          dyadic(group.length),
        ]),
      })}
      caption={merging ? describeMerge(step, settings.mapping) : undefined}
      controls={
        <>
          {playing && (
            <Player
              noun="merge"
              at={Math.min(at, playing.steps.length + 1)}
              last={playing.steps.length + 1}
              milliseconds={900}
              onChange={(to) => changeDisplay({ merge: to > playing.steps.length ? null : to })}
            />
          )}
          <span className="row tight">
            <span className="help">{count(design.size)} leaves</span>
            <IconButton
              icon="minus"
              label="Zoom out"
              disabled={zoom.transform.k === 1}
              onClick={() => zoom.scaleBy(0.5)}
            />
            <IconButton
              icon="plus"
              label="Zoom in"
              disabled={zoom.transform.k === GREATEST_ZOOM}
              onClick={() => zoom.scaleBy(2)}
            />
            {playsMerges && (
              <IconButton icon="reset" label="Fit the tree" disabled={isUntouched} onClick={reset} />
            )}
          </span>
        </>
      }
    >
      <TreeChart
        design={design}
        tree={merging?.tree ?? finished}
        merging={merging && (step ?? { firstMerged: merging.tree.innerNodes, count: 0n })}
        zoom={zoom}
        opened={opened}
        onOpen={(path) => changeDisplay({ unfolded: [...opened, path] })}
        chosen={chosen ?? null}
        onChoose={onChoose}
        comparesOptimum={playsMerges}
        highlighted={highlighted}
        onHighlight={highlight}
        mostListed={isUntouched ? MOST_LISTED : Infinity}
      />
      {playsMerges && !merging && (
        <p className="caption">
          Each bit from the root halves a symbol’s probability
          <span className="of-bars">, so it is sent more (blue) or less (grey) than is optimal</span>. Click a
          folded group to open it; scroll to zoom.
        </p>
      )}
    </Panel>
  );
}
