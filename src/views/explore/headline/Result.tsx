import type { ReactNode } from 'react';
import { bitsText, brief, fixed, gapInWords, scientific } from '../../../charts/format';
import { Maths } from '../../../charts/Maths';
import { WHY_NO_READING } from '../../../runs/crossing';
import { readingOf, type FigureResult } from '../../../runs/errorFigure';
import { haveSameRate, type HeadlineCurves, type NamedCurve } from '../../../settings/headlineCurves';
import type { Display } from '../../../settings/display';
import { Refusal } from '../../../settings/refusal';
import { useRunState, type StartedRun } from '../../../state/useRun';
import { METRIC_INITIALS } from '../errors/names';

interface Props {
  compared: HeadlineCurves;
  figure: StartedRun<FigureResult>;
  display: Pick<Display, 'metric' | 'level'>;
}

type Reading = NonNullable<ReturnType<typeof readingOf>>;

const PENDING = '… dB';

function gapText(own: Reading | null, baseline: Reading | null): string {
  if (!own || !baseline) return PENDING;
  return gapInWords(own.reading.value - baseline.reading.value, own.isRough || baseline.isRough);
}

/** The result in dB, from the very readings that the error plot's legend gives. */
export function Result({
  compared: { own, baseline, atEqualRate },
  figure: started,
  display: { metric, level },
}: Props): ReactNode {
  const { latest: figure, status } = useRunState(started);
  const read = ({ curve }: NamedCurve): Reading | null =>
    readingOf(figure?.curves.get(curve.key), metric, level);
  const isMissing = (each: NamedCurve): boolean => status !== 'running' && !read(each);
  const goal = `${METRIC_INITIALS[metric]} ${scientific(level)}`;

  const whyNone =
    status === 'done' ? null : `the simulation ${status === 'failed' ? 'failed' : 'was stopped'}`;
  if (isMissing(own)) {
    const reason = figure?.curves.get(own.curve.key)?.crossings[metric]?.reason;
    return (
      <p className="result">
        {own.name}, at {bitsText(own.rate)}, has <b>no reading at {goal}</b>:{' '}
        {reason ? WHY_NO_READING[reason] : (whyNone ?? 'its simulated points do not cross that level')}.
      </p>
    );
  }
  const reading = read(own);
  if (baseline === null || baseline instanceof Refusal || isMissing(baseline)) {
    const aside =
      baseline instanceof Refusal
        ? `; ${baseline.reason}`
        : baseline && `; ${baseline.name} has no reading there${whyNone ? `, since ${whyNone}` : ''}`;
    return (
      <p className="result">
        {own.name} needs <Maths>{'$E_b/N_0$'}</Maths> ={' '}
        <b>
          {reading
            ? `${reading.isRough ? '≈ ' : ''}${fixed(reading.reading.value, reading.isRough ? 1 : 2)} dB`
            : PENDING}
        </b>{' '}
        for {goal}, at {bitsText(own.rate)}
        {aside}.
      </p>
    );
  }
  return (
    <p className="result">
      {own.name} needs <b>{gapText(reading, read(baseline))}</b> energy per bit{' '}
      {gapText(reading, read(baseline)).endsWith('same') ? 'as' : 'than'} {baseline.name} for {goal}, at{' '}
      {bitsText(own.rate)}
      {!haveSameRate(own, baseline) && ` against ${brief(baseline.rate)}`}
      {atEqualRate instanceof Refusal
        ? `; it cannot carry ${brief(baseline.rate)} here`
        : atEqualRate &&
          !isMissing(atEqualRate) && (
            <>
              ; <b>{gapText(read(atEqualRate), read(baseline))}</b>{' '}
              <span title={`By the guaranteed mapping, which carries ${bitsText(atEqualRate.rate)}`}>
                at equal rate
              </span>
            </>
          )}
      .
    </p>
  );
}
