import { groups } from 'd3';
import { bitsText, fixed, scientific, signed } from '../../../charts/format';
import { plainName, type LegendEntry } from '../../../charts/layOutLegend';
import { isPaperChannel } from '../../../model/channels/channel';
import type { FigureResult } from '../../../runs/errorFigure';
import type { Scene } from '../../../settings/permalink';
import { THEORIES, theoryLook } from './formulas';
import { METRIC_INITIALS, METRIC_NAMES } from './names';
import type { LeftOut, PlottedCurve } from './plotted';
import type { Trace } from './traces';

/** Each curve with its rate, its Eb/N0 at the level, and how many dB more that is than the first curve needs. */
export function legendOf(traces: readonly Trace[], { display }: Scene, isEstimate: boolean): LegendEntry[] {
  const reference = traces[0]?.crossing ?? null;
  const curves = traces.map(({ name, isUserText, look, rate, crossing }, i) => ({
    name,
    isUserText,
    look,
    detail: [
      rate === null ? 'file' : bitsText(rate),
      ...(crossing === null ? [] : [`${fixed(crossing)} dB`]),
    ].join(', '),
    figure: i > 0 && crossing !== null && reference !== null ? signed(crossing - reference, 1) : '',
  }));
  const theories = traces.some(({ formulas }) => formulas.length > 0) ? display.bounds : [];
  return [
    { name: `At ${scientific(display.level)}`, figure: 'gap, dB', isHeading: true },
    ...curves,
    ...theories.map((name) => ({
      name: THEORIES[name].name + (isEstimate ? ' (est.)' : ''),
      look: theoryLook(name, 'muted'),
    })),
  ];
}

export function summaryOf(traces: readonly Trace[], { display }: Scene): string {
  const readings = traces.map(
    ({ name, isUserText, crossing }) =>
      `${plainName({ name, isUserText })} ${crossing === null ? 'not within the plot' : `at ${fixed(crossing)} dB`}`,
  );
  return `${METRIC_NAMES[display.metric]} ${scientific(display.level)} is reached by: ${readings.join('; ') || 'no curve'}.`;
}

export function hasEstimatedBound(curves: readonly PlottedCurve[], figure: FigureResult | null): boolean {
  return curves.some(({ curve }) => {
    const result = figure?.curves.get(curve.key);
    return Boolean(result?.pairs) && !result?.pairsAreExact;
  });
}

/** How to read the plot, and why anything is missing from it. */
export function captionOf(
  curves: readonly PlottedCurve[],
  leftOut: readonly LeftOut[],
  traces: readonly Trace[],
  { settings, display, overlays }: Scene,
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
  if (traces.length + leftOut.length === 0) return 'No curve is switched on. Choose one under Curves.';
  const sentences: [boolean, string][] = [
    [
      true,
      'Filled: counted. Hollow: rare-event sampling. The receiver is told where each frame ends (the idle symbol).',
    ],
    [
      traces.some(({ points }) => points.some(({ value }) => value === null)),
      'Arrow: no error within max-frames, so an upper bound.',
    ],
    [
      traces.some(({ metric, isUserText }) => metric === 'ferArq' && !isUserText) && !isCoded,
      'ARQ resends frames of an impossible length, and the second try is taken to succeed.',
    ],
    [
      hasBounds && any(({ curve }) => !isPaperChannel(curve.conditions.channel)),
      'Bounds are drawn only where they hold: on known i.i.d. Rayleigh fading.',
    ],
    [
      any((plotted) => plotted.settings.csi > 0),
      'With estimation error, rare events cannot be sampled: curves are counted, and stop where max-frames sees no error.',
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
    [missing.length > 0, `Left out: ${missing.join('; ')}.`],
  ];
  return sentences.flatMap(([applies, text]) => (applies ? [text] : [])).join(' ');
}
