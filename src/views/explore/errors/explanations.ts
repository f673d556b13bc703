import { groups } from 'd3';
import { isPaperChannel } from '../../../model/channels/fadingEffects';
import type { FigureResult } from '../../../runs/errorFigure';
import type { LeftOut } from '../../../runs/figureCurves';
import { describeRivals } from '../../../settings/comparisons';
import { plainName } from '../../../settings/describe';
import { brief, fixed, scientific } from '../../../settings/format';
import { ARQ_NOTE, METRIC_INITIALS, METRIC_NAMES, PILOTS_NOTE } from '../../../settings/metricNames';
import type { Scene } from '../../../settings/permalink';
import type { ErrorSeries } from './errorPlot';
import type { PlottedCurve } from './plotted';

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

export function arqNote(series: readonly ErrorSeries[]): string | undefined {
  return series.some(({ metric, rate, points }) => metric === 'ferArq' && rate !== null && points.length > 0)
    ? ARQ_NOTE
    : undefined;
}

/** For the caption of an exported figure: the rates achieved, and the marks that are on it. */
export function describeMarks(series: readonly ErrorSeries[]): string {
  const points = series.flatMap((each) => each.points);
  const rates = series.flatMap(({ rate }) => (rate === null ? [] : [brief(rate)]));
  return [
    new Set(rates).size === 1 && `Bits per symbol: ${rates[0]}.`,
    new Set(rates).size > 1 && `Bits per symbol, in the legend’s order: ${rates.join(', ')}.`,
    points.some(({ low, high }) => high > low) && 'Bars: 95% intervals.',
    points.some(({ isHollow }) => isHollow) && 'Hollow: rare-event sampling.',
    points.some(({ y }) => y === null) && 'Pointing down: an upper bound, as no error was seen.',
    points.some(({ isRough }) => isRough) && 'Pale: still rough.',
    arqNote(series),
  ]
    .filter(Boolean)
    .join(' ');
}

/** A caption is markup, so a user's name must not open a symbol in it. */
const captionName = ({ name, isUserText }: Pick<PlottedCurve, 'name' | 'isUserText'>): string =>
  isUserText ? name.replaceAll('$', '＄') : name;

/** Why anything is missing from the plot, and apart from that, how it was made. */
export function captionsOf(
  curves: readonly PlottedCurve[],
  leftOut: readonly LeftOut[],
  series: readonly ErrorSeries[],
  { settings, display, overlays }: Scene,
  figure: FigureResult | null,
): { caption: string; method?: string } {
  const any = (test: (plotted: PlottedCurve) => boolean): boolean => curves.some(test);
  const isCoded = any(({ curve }) => curve.conditions.codedFrames !== null);
  const elsewhere = overlays.filter(({ metric }) => metric !== display.metric);
  const hasBounds = display.metric === 'ser' && display.bounds.length > 0;
  const missing = groups(
    leftOut.filter(({ isOwn }) => !isOwn),
    ({ refusal }) => refusal.reason,
  ).map(([reason, alike]) => {
    const names = alike.map(captionName).join(', ');
    return `${names} (${reason})`;
  });
  const hard = curves.flatMap((plotted) => {
    const { curve } = plotted;
    const name = captionName(plotted);
    const points = figure?.curves.get(curve.key)?.points ?? [];
    const last = points.findLast(({ stopped }) => stopped === 'hard');
    return last ? [last === points.at(-1) ? name : `${name} up to ${brief(last.ebn0)} dB`] : [];
  });
  if (series.length + leftOut.length === 0)
    return { caption: 'No curve is switched on. Choose one under Curves.' };
  const onMethod: [boolean, string][] = [
    [
      true,
      'Filled: counted. Hollow: rare-event sampling. The receiver is told where each frame ends (the idle symbol).',
    ],
    [
      series.some(({ points }) => points.some(({ y }) => y === null)),
      'Arrow: no error was seen, so an upper bound.',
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
      'Bounds are drawn only where they hold: on i.i.d. Rayleigh fading, and with an estimated channel only the union bound.',
    ],
    [
      any((plotted) => plotted.curve.method === 'count' && plotted.settings.method !== 'count'),
      'Rare events cannot be sampled on this channel: curves are counted, and stop where max-frames sees no error.',
    ],
    [display.rivals !== 'paper', rivalsNote({ settings, display })],
    [pilotsNote(curves) !== '', pilotsNote(curves)],
    [isCoded, 'With coding, FER and BER are of decoded blocks.'],
  ];
  const onGaps: [boolean, string][] = [
    [arqNote(series) !== undefined, ARQ_NOTE],
    [isCoded && display.metric === 'ferArq', 'Coded blocks have no ARQ.'],
    [
      isCoded && display.metric === 'ser',
      'Symbol errors come before the decoder; BER and FER show what it leaves.',
    ],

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
  const [caption, method] = [onGaps, onMethod].map((sentences) =>
    sentences.flatMap(([applies, text]) => (applies ? [text] : [])).join(' '),
  );
  return { caption, method };
}

export function rivalsNote({ settings, display }: Pick<Scene, 'settings' | 'display'>): string {
  return describeRivals(display.rivals, settings.fec !== 'none', 'the target’s rate');
}

export function pilotsNote(curves: readonly PlottedCurve[]): string {
  return curves.some(({ settings }) => settings.coherence !== null) ? PILOTS_NOTE : '';
}
