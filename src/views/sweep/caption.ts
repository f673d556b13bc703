import { brief } from '../../charts/format';
import { withCommas } from '../../model/countOf';
import { MOST_INFORMATION_SYMBOLS } from '../../model/information/mutualInformation';
import { needsEbN0, type Question } from '../../runs/sweep/question';
import { affects } from '../../settings/relevance';
import type { Settings } from '../../settings/settings';
import { ARQ_NOTE } from '../explore/errors/names';
import type { Curve } from './curves';
import { levelText, shortName } from './words';

/** What the plot rests on. */
export function captionOf(question: Question, { noise }: Settings, curves: readonly Curve[]): string {
  const { vary, measure, ebN0Db } = question;
  const measured = curves.flatMap(({ points }) => points.map(({ settings }) => settings));
  const isInformation = measure === 'information';
  const known = measured.some(({ csi }) => csi > 0) ? 'has the noisy estimate of' : 'knows';
  const limit = withCommas.format(MOST_INFORMATION_SYMBOLS);
  const variance = `with noise variance ${noise === 'paper' ? '$N_0/2$' : '$N_0$'}`;
  return [
    measure === 'needed' && `The $E_b/N_0$ needed for ${levelText(question)}, ${variance}.`,
    needsEbN0(question) && `At $E_b/N_0$ = ${brief(ebN0Db)} dB, ${variance}.`,
    isInformation &&
      `Mutual information is the most bits per symbol that any code could get through to a receiver that ${known} the channel; it is found for up to ${limit} symbols.`,
    isInformation &&
      measured.some(({ fec }) => fec !== 'none') &&
      'Channel coding only leaves each symbol less energy.',
    measure === 'power' && 'Power is the mean energy of a symbol.',
    measure === 'power' &&
      measured.some((settings) => affects('order', settings)) &&
      'QAM points lie on the grid ±1, ±3…, so their power does not compare with a count of antennas on.',
    vary !== 'ebn0' &&
      curves.some(({ subject }) => !subject.compared) &&
      `Pins keep their own settings, but for ${shortName(vary)}.`,
    question.metric === 'ferArq' && (measure === 'needed' || measure === 'error') && ARQ_NOTE,
    measure !== 'power' && 'Bars are 95% intervals.',
  ]
    .filter(Boolean)
    .join(' ');
}
