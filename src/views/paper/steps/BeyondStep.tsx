import { useMemo, type ReactNode } from 'react';
import { brief } from '../../../charts/format';
import type { Display } from '../../../settings/display';
import { designOf } from '../../../settings/feasibility';
import { choice } from '../../../settings/field';
import { key, writePairs } from '../../../settings/keyTable';
import { pinOf } from '../../../settings/pins';
import { scenario } from '../../../settings/presets';
import type { Settings } from '../../../settings/settings';
import { changeDisplay } from '../../../state/store';
import { Segmented } from '../../controls/Segmented';
import { useTried } from '../tried';
import { ErrorStep } from './errorRates';

interface Topic {
  key: string;
  name: string;
  change: Partial<Settings>;
  pinned: Partial<Settings>[];
  shown: Partial<Display>;
  text: () => string[];
}

const seven = (change: Partial<Settings>): Settings => scenario({ rf: 3, ...change });
const carried = (mapping: Settings['mapping']): string => {
  const { rate, power } = designOf(seven({ mapping }));
  return `${brief(rate)} bits at power ${brief(power)}`;
};

const TOPICS: Topic[] = [
  {
    key: 'mapping',
    name: 'Mapping',
    change: { mapping: 'guaranteed' },
    pinned: [{}],
    shown: { compare: ['ee-hssk', 'gssk'] },
    text: () => [
      `Asked for 4 bits, Huffman carries ${carried('huffman')}. Part of its lead comes from carrying less.`,
      `The guaranteed mapping is the prefix code of least power that meets the rate: ${carried('guaranteed')}. Its gap to GSSK is the fair one.`,
    ],
  },
  {
    key: 'coding',
    name: 'Coding',
    change: { fec: 'conv', ebn0: '-4:0.5:-1', errors: 100, 'max-frames': 800 },
    pinned: [],
    shown: { compare: ['ee-hssk', 'gssk'], metric: 'fer', level: 0.05, floor: 1e-3 },
    text: () => [
      'The paper names channel coding as its other cure for slips, and leaves it untried. Here a rate-1/2 convolutional code is interleaved over 20 frames.',
      'One wrong symbol costs GSSK a few bits, but may cost EE-HSSK half a frame. With this code, the lead changes hands.',
    ],
  },
  {
    key: 'sight',
    name: 'Line of sight',
    change: { rice: 5 },
    pinned: [{}, { scheme: 'qam' }],
    shown: { compare: ['ee-hssk', 'qam'] },
    text: () => [
      'SSK lives on antennas looking different to the receiver. A line of sight, here five times as strong as the scattered paths ($K$ = 5), makes them look alike.',
      'So the steadier channel helps QAM and hurts EE-HSSK.',
    ],
  },
];

const KEYS = {
  topic: key(choice(TOPICS.map((topic) => topic.key)), TOPICS[0].key, 'Topic', 'Which extension is shown.'),
};

export function BeyondStep(): ReactNode {
  const [{ topic: name }] = useTried(KEYS);
  const topic = TOPICS.find((each) => each.key === name) ?? TOPICS[0];
  const preset = useMemo(
    () => ({ settings: seven(topic.change), pins: topic.pinned.map((change) => pinOf(seven(change))) }),
    [topic],
  );
  const chooser = (
    <Segmented
      key="topic"
      label="Topic"
      options={TOPICS.map((each) => [each, each.name] as const)}
      value={topic}
      onChange={(next) => changeDisplay({ tried: writePairs([['topic', next.key]]) })}
    />
  );
  return <ErrorStep preset={preset} shown={topic.shown} text={[chooser, ...topic.text()]} />;
}
