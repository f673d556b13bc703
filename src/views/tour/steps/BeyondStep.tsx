import type { ReactNode } from 'react';
import { designOf } from '../../../settings/feasibility';
import { choice } from '../../../settings/field';
import { brief } from '../../../settings/format';
import { key, writePairs } from '../../../settings/keyTable';
import { pinOf } from '../../../settings/pins';
import { scenario } from '../../../settings/presets';
import type { Settings } from '../../../settings/settings';
import { changeDisplay } from '../../../state/store';
import { Segmented } from '../../controls/Segmented';
import { useTried } from '../tried';
import { ErrorStep, SECOND_LOOKS, type Story } from './ErrorStep';

const seven = (change: Partial<Settings>): Settings => scenario({ rf: 3, ...change });
const preset = (change: Partial<Settings>, ...pinned: Partial<Settings>[]): Story['preset'] => ({
  settings: seven(change),
  pins: pinned.map((pin) => pinOf(seven(pin))),
});
const carried = (mapping: Settings['mapping']): string => {
  const { rate, power } = designOf(seven({ mapping }));
  return `${brief(rate)} bits at power ${brief(power)}`;
};

const TOPICS: (Story & { key: string; name: string })[] = [
  {
    key: 'mapping',
    name: 'Equal rate',
    preset: preset({ mapping: 'guaranteed' }, {}),
    display: { compare: ['ee-hssk', 'gssk'] },
    stages: [
      {
        adds: [
          ['GSSK', { scheme: 'gssk' }],
          ['EE-HSSK, Huffman', { mapping: 'huffman' }],
        ],
        text: [`Asked for 4 bits, Huffman carries ${carried('huffman')}, while GSSK carries all 4.`],
        question: 'Is EE-HSSK still ahead if it must carry 4 bits too?',
      },
      {
        adds: [['EE-HSSK, guaranteed', {}, SECOND_LOOKS['ee-hssk']]],
        text: [
          `Yes, by less. The *guaranteed mapping* is the tree of least power that meets the target: ${carried('guaranteed')}. Its gap to GSSK is the fair one.`,
        ],
      },
    ],
  },
  {
    key: 'coding',
    name: 'Coding',
    preset: preset({
      fec: 'conv',
      mapping: 'guaranteed',
      ebn0: '-3.5:0.5:-0.5',
      errors: 60,
    }),
    display: { compare: ['ee-hssk', 'gssk'], metric: 'fer', level: 0.05, floor: 5e-3 },
    stages: [
      {
        adds: [['EE-HSSK, coded', {}]],
        text: [
          '*Channel coding* adds check bits, with which the receiver mends errors. The paper names it as a cure for slips, and leaves it untried. Here half the bits are checks, spread over 20 frames.',
        ],
        question: 'With the same coding and the same 4 bits, is GSSK still behind?',
      },
      {
        adds: [['GSSK, coded', { scheme: 'gssk' }]],
        text: [
          'No, the lead changes hands. One wrong symbol costs GSSK a few bits, which are easily mended, but may cost EE-HSSK half a frame.',
        ],
      },
    ],
  },
  {
    key: 'sight',
    name: 'Line of sight',
    preset: preset({ rice: 5 }, {}, { scheme: 'qam' }),
    display: { compare: ['ee-hssk', 'qam'] },
    stages: [
      {
        adds: [
          ['EE-HSSK, echoes only', { rice: 0 }],
          ['16-QAM, echoes only', { scheme: 'qam', rice: 0 }],
        ],
        text: [
          'So far only echoes have reached the receiver. Now add a *line of sight*: a direct path, five times as strong as they are, and the same for every antenna.',
        ],
        question: 'Which of the two does the steadier channel help?',
      },
      {
        adds: [
          ['EE-HSSK, line of sight', {}, SECOND_LOOKS['ee-hssk']],
          ['16-QAM, line of sight', { scheme: 'qam' }, SECOND_LOOKS.qam],
        ],
        text: [
          'Only QAM. SSK needs the antennas to look different to the receiver, and a line of sight makes them look alike.',
        ],
      },
    ],
  },
];

const KEYS = {
  topic: key(choice(TOPICS.map((topic) => topic.key)), TOPICS[0].key, 'Topic', 'Which extension is shown.'),
};

function ask(topic: string): void {
  changeDisplay({
    tried: writePairs([
      ['topic', topic],
      ['stage', '1'],
    ]),
  });
}

export function BeyondStep(): ReactNode {
  const [{ topic }] = useTried(KEYS);
  const at = TOPICS.findIndex((each) => each.key === topic);
  const next = TOPICS.at(at + 1);
  return (
    <ErrorStep
      story={TOPICS[at]}
      controls={
        <Segmented
          label="Topic"
          options={TOPICS.map((each) => [each.key, each.name] as const)}
          value={topic}
          onChange={ask}
        />
      }
      onward={next && { label: 'Next topic', show: () => ask(next.key) }}
    />
  );
}
