import type { ReactNode } from 'react';
import { presets } from '../../../settings/presets';
import { ErrorStep, SECOND_LOOKS, type Story } from './ErrorStep';

const SEVEN: Story = {
  preset: presets.seven,
  stages: [
    {
      adds: [['EE-HSSK, 3 RF chains', {}]],
      text: [
        'Seven antennas aim at 4 bits. The *symbol error rate (SER)* is the share of symbols read wrong; *FER* and *BER* count frames and bits.',
        'The legend reads off the energy needed at the dotted level, and each *gap* to this first curve. Further left is better.',
      ],
      question: 'GSSK has two antennas on for every symbol. On which side will it lie?',
    },
    {
      adds: [['GSSK, 2 antennas on', { scheme: 'gssk' }]],
      text: ['On the right. It has the same distance but more power, so each bit costs more energy.'],
    },
    {
      adds: [['HSSK, distance 2', { scheme: 'hssk' }]],
      text: [
        'HSSK uses the same code as EE-HSSK, but sends heavy symbols as often as light ones. Here it needs even more than GSSK.',
      ],
      question: 'Will distance 3 help HSSK?',
    },
    {
      adds: [['HSSK, distance 3', { scheme: 'hssk', dmin: 3 }, SECOND_LOOKS.hssk]],
      text: ['Not at this level. It pays more in power than its distance earns back.'],
      question: 'What does EE-HSSK gain from all 7 RF chains?',
    },
    {
      adds: [['EE-HSSK, 7 RF chains', { rf: 7 }, SECOND_LOOKS['ee-hssk']]],
      text: [
        'Next to nothing: the two curves lie on each other. The heavy symbols that more chains allow are hardly ever sent.',
      ],
    },
    {
      adds: [['16-QAM, 1 antenna', { scheme: 'qam', order: 16, streams: 1 }]],
      text: [
        '*QAM* is the usual way: one antenna sends one of 16 waves, which differ in strength and phase. They crowd together, and need the most energy.',
        'Switch to FER to see what ARQ adds.',
      ],
    },
  ],
};

const TEN: Story = {
  preset: presets.ten,
  stages: [
    {
      adds: [['EE-HSSK, 3 RF chains', {}]],
      text: [
        'Now ten antennas at each end aim at 6 bits. The tree does not hit its target exactly, so each curve is charged for the bits that it really carries, as the legend says.',
      ],
    },
    {
      adds: [['GSSK, 3 antennas on', { scheme: 'gssk' }]],
      text: ['Ten antennas make only 45 pairs, so 6 bits force GSSK to switch on three.'],
    },
    {
      adds: [['HSSK, distance 2', { scheme: 'hssk' }]],
      text: ['HSSK can use the ten single antennas as well, and this time it beats GSSK.'],
    },
    {
      adds: [['HSSK, distance 3', { scheme: 'hssk', dmin: 3 }, SECOND_LOOKS.hssk]],
      text: ['Distance 3 again costs more than it earns.'],
    },
    {
      adds: [['EE-HSSK, 10 RF chains', { rf: 10 }, SECOND_LOOKS['ee-hssk']]],
      text: ['Seven more RF chains again gain next to nothing.'],
      question: 'For 6 bits, QAM needs 64 waves. Will its gap grow or shrink?',
    },
    {
      adds: [['64-QAM, 1 antenna', { scheme: 'qam', order: 64, streams: 1 }]],
      text: [
        'It grows. Each further bit crowds QAM’s waves more, while EE-HSSK gets its new symbols from new antennas.',
      ],
    },
    {
      adds: [['8-QAM, 2 antennas', { scheme: 'qam', order: 8, streams: 2 }, SECOND_LOOKS.qam]],
      text: [
        'QAM on two antennas, with 3 bits each, wins back only part of the loss. Of all these, EE-HSSK needs the least energy, and three RF chains are enough for it.',
      ],
    },
  ],
};

export function SevenStep(): ReactNode {
  return <ErrorStep story={SEVEN} />;
}

export function TenStep(): ReactNode {
  return <ErrorStep story={TEN} />;
}
