import type { ReactNode } from 'react';
import { WalkChart } from '../../../charts/WalkChart';
import { walkDown } from '../../../model/replay/walk';
import { tableOf } from '../../../model/schemes/table';
import { designOf } from '../../../settings/feasibility';
import { choice, integer, optional } from '../../../settings/field';
import { bitsText, brief, dyadic } from '../../../settings/format';
import { key } from '../../../settings/keyTable';
import { presets } from '../../../settings/presets';
import { settingTable, type Settings } from '../../../settings/settings';
import { useStore } from '../../../state/store';
import { DesignSliders } from '../../controls/DesignSliders';
import { Player } from '../../controls/Player';
import { Segmented } from '../../controls/Segmented';
import { TreePanel } from '../../explore/tree/TreePanel';
import { useHoldBack } from '../../presenter/turns';
import { Panel, PanelSlot } from '../../shell/Panel';
import { Step } from '../Step';
import { useTried, withDefaults } from '../tried';
import { useReached } from '../useScenario';

const { settings: EXAMPLE } = presets.huffman;
const DESIGN = designOf(EXAMPLE);
const BITS = '1010011101001110';
/** Where a click leads: through the first codeword bit by bit, and then a codeword at a time. */
const STOPS = [0, 1, 2, 3, 5, 11];
const TABS = [
  ['walk', 'Send bits'],
  ['build', 'Build the tree'],
] as const;

const KEYS = {
  tab: key(optional(choice(['walk', 'build'])), null, 'Tab', 'Which of the two is shown.'),
  read: key(integer(0, BITS.length), 0, 'Read', 'How many bits have been read.'),
};
const SETTING_KEYS = withDefaults(settingTable, EXAMPLE);

export function HuffmanStep(): ReactNode {
  const [{ tab: chosen, read }, change] = useTried(KEYS);
  // A released link has no tab, and what it tried belongs to the building.
  const tab = useStore(({ display }) => chosen ?? (display.tried === '' ? 'walk' : 'build'));
  const readTo = (at: number): void => change({ tab: 'walk', read: at });
  const [next, previous] = [STOPS.find((stop) => stop > read), STOPS.findLast((stop) => stop < read)];
  const onward =
    next === undefined
      ? { label: 'Build the tree', show: () => change({ tab: 'build' }) }
      : { label: next === read + 1 ? 'Read a bit' : 'Read on', show: () => readTo(next) };
  const back = tab === 'build' ? read : previous;
  useHoldBack(tab === 'walk' ? onward : null, back === undefined ? null : () => readTo(back));
  const tabs = <Segmented label="Tab" options={TABS} value={tab} onChange={(to) => change({ tab: to })} />;
  return tab === 'walk' ? <Walking tabs={tabs} read={read} onRead={readTo} /> : <Building tabs={tabs} />;
}

function Walking({
  tabs,
  read,
  onRead,
}: {
  tabs: ReactNode;
  read: number;
  onRead: (read: number) => void;
}): ReactNode {
  const walk = walkDown(DESIGN, BITS.slice(0, read));
  const rows = tableOf(DESIGN);
  return (
    <Step
      text={[
        'Data bits are like fair coin flips, yet light symbols should come more often. So let the bits walk down a tree: 0 goes up, and 1 goes down. At a leaf, send its symbol and start again.',
        'The way to a leaf is its *codeword*. Each bit of it halves the leaf’s chance, so light symbols get the short ones. This is *energy-efficient HSSK (EE-HSSK)*.',
      ]}
      opens={{ settings: EXAMPLE, display: { panel: 'tree' } }}
    >
      <PanelSlot value={{ tabs }}>
        <Panel
          title="Bits down the tree"
          summary={`Read so far: ${bitsText(read)}. Sent: ${walk.sent.map(({ bits, symbol }) => `${bits} as ${rows[symbol].symbol}`).join(', ') || 'nothing'}.`}
          settings={EXAMPLE}
          controls={<Player noun="bit" at={read} last={BITS.length} milliseconds={700} onChange={onRead} />}
          table={() => ({
            columns: ['Codeword', 'Symbol', 'Chance'],
            rows: rows.map(({ bits, symbol }) => [bits, symbol, dyadic(bits.length)]),
          })}
        >
          <WalkChart design={DESIGN} bits={BITS} read={read} walk={walk} />
        </Panel>
      </PanelSlot>
    </Step>
  );
}

function Building({ tabs }: { tabs: ReactNode }): ReactNode {
  const [asked, change] = useTried<Settings>(SETTING_KEYS);
  const { settings, design, shortfall } = useReached(asked);
  return (
    <Step
      text={[
        '*Huffman’s method* builds the tree. It starts from the best probabilities, and keeps merging the two least likely. Press play to watch.',
        `A tree gives only halves, quarters and so on. So a *target* of ${bitsText(settings.rate)} gives ${brief(design?.rate ?? 0)}.`,
        shortfall,
      ]}
      controls={<DesignSliders settings={asked} onChange={change} names={['nt', 'rate']} mostAntennas={10} />}
      opens={{ settings, display: { panel: 'tree' } }}
    >
      <PanelSlot value={{ tabs }}>
        <TreePanel settings={settings} design={design} playsMerges />
      </PanelSlot>
    </Step>
  );
}
