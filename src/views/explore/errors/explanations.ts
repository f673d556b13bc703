import { groups } from 'd3';
import type { ErrorSeries } from '../../../charts/ErrorChart';
import { bitsText, brief, fixed, scientific, signed } from '../../../charts/format';
import { plainName, type LegendEntry } from '../../../charts/layOutLegend';
import { isPaperChannel } from '../../../model/channels/channel';
import type { FigureResult } from '../../../runs/errorFigure';
import type { Scene } from '../../../settings/permalink';
import { THEORIES, theoryLook } from './formulas';
import { METRIC_INITIALS, METRIC_NAMES } from './names';
import type { LeftOut, PlottedCurve } from './plotted';

/** "−2.09 ± 0.04 dB", or "≈ −2.1 dB" while it is rough. A file's points have no interval. */
function describeReading({ value, high, isRough }: NonNullable<ErrorSeries['reading']>): string {
  if (isRough) return `≈ ${fixed(value, 1)} dB`;
  return high > value ? `${fixed(value)} ± ${fixed(Math.max(0.01, high - value))} dB` : `${fixed(value)} dB`;
}

/** Each curve with its rate, its Eb/N0 at the level, and how many dB more that is than the first curve needs. */
export function legendOf(
  series: readonly ErrorSeries[],
  { display }: Scene,
  isEstimate: boolean,
): LegendEntry[] {
  const reference = series.at(0)?.reading;
  const curves = series.map(({ name, isUserText, look, rate, reading }, i) => ({
    name,
    isUserText,
    look,
    detail: [rate === null ? 'file' : bitsText(rate), ...(reading ? [describeReading(reading)] : [])].join(
      ', ',
    ),
    figure: i > 0 && reading && reference ? signed(reading.value - reference.value, 1) : '',
  }));
  const theories = series.some(({ formulas }) => formulas.length > 0) ? display.bounds : [];
  return [
    { name: `At ${scientific(display.level)}`, figure: 'gap, dB', isHeading: true },
    ...curves,
    ...theories.map((name) => ({
      name: THEORIES[name].name + (isEstimate ? ' (est.)' : ''),
      look: theoryLook(name, 'muted'),
    })),
  ];
}

export function summaryOf(series: readonly ErrorSeries[], { display }: Scene): string {
  const readings = series.map(
    ({ name, isUserText, reading }) =>
      `${plainName({ name, isUserText })} ${reading ? `at ${fixed(reading.value)} dB` : 'not within the plot'}`,
  );
  return `${METRIC_NAMES[display.metric]} ${scientific(display.level)} is reached by: ${readings.join('; ') || 'no curve'}.`;
}

export function hasEstimatedBound(curves: readonly PlottedCurve[], figure: FigureResult | null): boolean {
  return curves.some(({ curve }) => {
    const result = figure?.curves.get(curve.key);
    return result?.boundIsEstimate && Object.values(result.formulas).some(Boolean);
  });
}

/** How to read the plot, and why anything is missing from it. */
export function captionOf(
  curves: readonly PlottedCurve[],
  leftOut: readonly LeftOut[],
  series: readonly ErrorSeries[],
  { settings, display, overlays }: Scene,
  figure: FigureResult | null,
): string {
  const any = (test: (plotted: PlottedCurve) => boolean): boolean => curves.some(test);
  const isCoded = any(({ curve }) => curve.conditions.codedFrames !== null);
  const elsewhere = overlays.filter(({ metric }) => metric !== display.metric);
  const hasBounds = display.metric === 'ser' && display.bounds.length > 0;
  const missing = groups(
    leftOut.filter(({ isOwn }) => !isOwn),
    ({ refusal }) => refusal.reason,
  ).map(([reason, alike]) => {
    const names = alike.map(({ name }) => name).join(', ');
    return `${names} (${reason})`;
  });
  const hard = curves.flatMap(({ name, curve }) => {
    const points = figure?.curves.get(curve.key)?.points ?? [];
    const last = points.findLast(({ stopped }) => stopped === 'hard');
    return last ? [last === points.at(-1) ? name : `${name} up to ${brief(last.ebn0)} dB`] : [];
  });
  if (series.length + leftOut.length === 0) return 'No curve is switched on. Choose one under Curves.';
  const sentences: [boolean, string][] = [
    [
      true,
      'Filled: counted. Hollow: rare-event sampling. The receiver is told where each frame ends (the idle symbol).',
    ],
    [
      series.some(({ points }) => points.some(({ value }) => value === null)),
      'Arrow: no error was seen, so an upper bound.',
    ],
    [
      series.some(({ metric, isUserText }) => metric === 'ferArq' && !isUserText) && !isCoded,
      'ARQ resends frames of an impossible length, and the second try is taken to succeed.',
    ],
    [
      hasBounds &&
        any(
          ({ curve }) =>
            display.bounds.some(
              (name) =>
                figure?.curves.get(curve.key)?.formulas[name] === undefined && figure?.curves.has(curve.key),
            ) && !isPaperChannel(curve.conditions.channel),
        ),
      'Bounds are drawn only where they hold: on i.i.d. Rayleigh fading, and under estimation error only the union bound.',
    ],
    [
      any(
        (plotted) =>
          plotted.curve.method === 'count' &&
          plotted.settings.method !== 'count' &&
          plotted.settings.fec === 'none',
      ),
      'Rare events cannot be sampled on this channel: curves are counted, and stop where max-frames sees no error.',
    ],
    [
      isCoded,
      display.metric === 'ferArq'
        ? 'Coded blocks have no ARQ.'
        : 'Coded curves are counted; their FER and BER are of decoded blocks.',
    ],
    [any((plotted) => plotted.settings.noise !== settings.noise), 'A pin keeps its own noise convention.'],
    [
      elsewhere.length > 0,
      `Overlays wait on the ${[...new Set(elsewhere.map(({ metric }) => METRIC_INITIALS[metric]))].join(' and ')} plot.`,
    ],
    [
      hard.length > 0,
      `Too hard to simulate, because the detector’s search would not end: ${hard.join('; ')}. More receivers or a lower rate shorten it.`,
    ],
    [missing.length > 0, `Left out: ${missing.join('; ')}.`],
  ];
  return sentences.flatMap(([applies, text]) => (applies ? [text] : [])).join(' ');
}
