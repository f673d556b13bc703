import { plainName } from '../../charts/legendNames';
import type { PlaneSeries } from '../../charts/PlaneChart';
import type { Estimate } from '../../model/statistics/estimate';
import { measures } from '../../runs/measures/measures';
import type { Question } from '../../runs/sweep/question';
import type { SweepPoint } from '../../runs/sweep/sweepPoint';
import { rivalName } from '../../settings/comparisons';
import { flatText, plain } from '../../settings/describe';
import { bitsText, brief, significant, withPrefix } from '../../settings/format';
import { levelText } from '../../settings/metricNames';
import { openInExplore } from '../../state/openDesign';
import type { Table } from '../shell/DataTable';
import type { Curve } from './curves';
import { intervalText, placeText, resultText, valueText, variableName } from './words';

/** Explore chooses its own range of Eb/N0, since a typed one may miss the curve. */
function open({ settings }: SweepPoint): void {
  openInExplore({ settings: { ...settings, ebn0: null } });
}

function placeOf({ vary }: Question, curve: Curve, { x }: SweepPoint): string {
  return `${plainName(curve)} at ${plain(placeText(vary, x))}`;
}

function describe(
  { measure, rivals }: Question,
  { result, note, isRough, rate, power, parts, settings }: SweepPoint,
): string[] {
  const hasInterval = result && result.low < result.high && result.value !== null;
  return [
    ...(result ? [resultText(measure, result) + (isRough ? ', still rough' : '')] : []),
    ...(hasInterval ? [`95% interval ${intervalText(measure, result)}`] : []),
    ...(parts ? Object.entries(parts).map(([name, joules]) => `${name} ${withPrefix(joules, 'J')}`) : []),
    ...(rivals === 'best' && rate !== null ? [plain(rivalName(settings, Infinity))] : []),
    ...(note?.split(/(?<=[:;,]) /) ?? []),
    ...(rate !== null && power !== null ? [`rate ${bitsText(rate)}, power ${significant(power)}`] : []),
  ];
}

/** Values are divided by the size of the axis's `unit`. */
export function seriesOf(question: Question, curve: Curve, unit = 1): PlaneSeries {
  const { uncoded } = curve;
  const needed = uncoded?.result?.value ?? null;
  const inUnits = ({ value, low, high }: Estimate): Estimate => ({
    value: value && value / unit,
    low: low / unit,
    high: high / unit,
  });
  return {
    uncoded:
      uncoded && uncoded.rate !== null && needed !== null
        ? {
            x: needed,
            y: uncoded.rate,
            lines: () => [
              `${plainName(curve)}, uncoded`,
              levelText(question),
              ...describe(question, uncoded),
            ],
            onClick: () => open(uncoded),
          }
        : null,
    name: curve.name,
    isUserText: curve.isUserText,
    look: curve.look,
    marks: curve.points.map((point) => ({
      ...point,
      result: point.result && inUnits(point.result),
      lines: () => [placeOf(question, curve, point), ...describe(question, point)],
      onClick: () => open(point),
    })),
  };
}

export function tableOf(question: Question, curves: readonly Curve[]): Table {
  const { vary, measure } = question;
  const { name, better, reciprocalUnit } = measures[measure];
  return {
    columns: [
      'Curve',
      variableName(vary),
      'Bits',
      flatText(name),
      '95% interval',
      ...(reciprocalUnit ? ['Bits per joule'] : []),
      'Explore',
    ],
    rows: curves.flatMap((curve) =>
      curve.points.map((point) => [
        plainName(curve),
        valueText(vary, point.x),
        point.rate === null ? '' : brief(point.rate),
        point.result ? resultText(measure, point.result) + (point.isRough ? ', rough' : '') : point.note,
        point.result && (better ? intervalText(measure, point.result) : 'exact'),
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
