import type { Point, Pointable, Series } from '../../charts/drawing';
import { measureOf } from '../../runs/measures/measures';
import type { Question } from '../../runs/sweep/question';
import type { SweepPoint } from '../../runs/sweep/sweepPoint';
import { uncodedCurves } from '../../runs/sweep/sweptCurves';
import { rivalName } from '../../settings/comparisons';
import { flatText, plain, plainName } from '../../settings/describe';
import { bitsText, brief, significant, withPrefix } from '../../settings/format';
import { levelText, onAxis } from '../../settings/metricNames';
import { openInExplore } from '../../state/openDesign';
import type { Table } from '../shell/DataTable';
import type { Curve, Entry } from './curves';
import { ratesOf } from './findings';
import { intervalText, placeText, resultText, valueText, variableName } from './words';

/** Explore chooses its own range of Eb/N0, since a typed one may miss the curve. */
function open({ settings }: SweepPoint): void {
  openInExplore({ settings: { ...settings, ebn0: null } });
}

function placeOf(question: Question, curve: Curve, { x }: SweepPoint): string {
  return `${plainName(curve)} at ${plain(onAxis(placeText(question.vary, x), question))}`;
}

function describe(
  question: Question,
  { result, note, isRough, rate, power, parts, settings }: SweepPoint,
): string[] {
  const hasInterval = result && result.low < result.high && result.value !== null;
  return [
    ...(result ? [resultText(question, result) + (isRough ? ', still rough' : '')] : []),
    ...(hasInterval ? [`95% interval ${intervalText(question, result)}`] : []),
    ...(parts ? Object.entries(parts).map(([name, joules]) => `${name} ${withPrefix(joules, 'J')}`) : []),
    ...(question.rivals !== 'paper' && rate !== null ? [plain(rivalName(settings, Infinity))] : []),
    ...(note?.split(/(?<=[:;,]) /) ?? []),
    ...(rate !== null && power !== null ? [`rate ${bitsText(rate)}, power ${significant(power)}`] : []),
  ];
}

function pointable(question: Question, curve: Curve, point: SweepPoint): Pointable & Pick<Point, 'isRough'> {
  return {
    isRough: point.isRough,
    lines: () => [placeOf(question, curve, point), ...describe(question, point)],
    onClick: () => open(point),
  };
}

/** Each curve with its points. One that is off has none, and keeps its place in the legend. */
function seriesOf(
  entries: readonly Entry[],
  curves: readonly Curve[],
  pointsOf: (curve: Curve) => Point[],
): Series[] {
  return entries.map((entry) => {
    const curve = curves.find(({ design }) => design === entry.design);
    return curve
      ? { ...curve, detail: ratesOf(curve) || ' ', points: pointsOf(curve) }
      : { ...entry, points: [] };
  });
}

/** The measure upward, divided by the size of its axis's `unit`. */
export function plotSeries(
  question: Question,
  entries: readonly Entry[],
  curves: readonly Curve[],
  unit: number,
): Series[] {
  return seriesOf(entries, curves, (curve) =>
    curve.points.map((point) => {
      const { x, result } = point;
      const y = result && {
        y: result.value && result.value / unit,
        low: result.low / unit,
        high: result.high / unit,
      };
      return { x, y: null, ...y, ...pointable(question, curve, point) };
    }),
  );
}

/** The textbook's plane: bits per symbol upward, and the Eb/N0 that they need across. */
export function planeSeries(
  question: Question,
  entries: readonly Entry[],
  curves: readonly Curve[],
): Series[] {
  const pointsOf = (curve: Curve): Point[] =>
    curve.points.flatMap((point) => {
      const { value = null, low, high } = point.result ?? {};
      return value === null
        ? []
        : [{ x: value, xLow: low, xHigh: high, y: point.x, ...pointable(question, curve, point) }];
    });
  const hollow = { dash: null, hollow: true, isLarge: true };
  return [
    ...seriesOf(entries, curves, pointsOf),
    ...uncodedCurves(curves).map((curve) => ({
      ...curve,
      isUnlisted: true,
      look: { ...curve.look, ...hollow },
      points: pointsOf(curve),
    })),
    {
      name: `Uncoded, ${levelText(question)}`,
      look: { colour: 'muted', shape: 'circle', ...hollow },
      points: [],
    },
  ];
}

export function tableOf(question: Question, curves: readonly Curve[]): Table {
  const { vary } = question;
  const { name, better, reciprocalUnit } = measureOf(question);
  return {
    columns: [
      'Curve',
      onAxis(variableName(vary), question),
      'Bits',
      onAxis(flatText(name), question),
      '95% interval',
      ...(reciprocalUnit ? ['Bits per joule'] : []),
      'Explore',
    ],
    rows: [...curves, ...uncodedCurves(curves)].flatMap((curve) =>
      curve.points.map((point) => [
        plainName(curve),
        valueText(vary, point.x),
        point.rate === null ? '' : brief(point.rate),
        point.result ? resultText(question, point.result) + (point.isRough ? ', rough' : '') : point.note,
        point.result && (better ? intervalText(question, point.result) : 'exact'),
        ...(reciprocalUnit
          ? [point.result?.value && withPrefix(1 / point.result.value, reciprocalUnit)]
          : []),
        <button
          key="open"
          type="button"
          className="link"
          aria-label={`Open ${placeOf(question, curve, point)}`}
          onClick={() => open(point)}
        >
          Open
        </button>,
      ]),
    ),
  };
}
