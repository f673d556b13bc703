import { bitsText, brief, significant } from '../../charts/format';
import { plainName } from '../../charts/legendNames';
import type { SweepSeries } from '../../charts/SweepChart';
import type { Question } from '../../runs/sweep/question';
import type { SweepPoint } from '../../runs/sweep/sweepPoint';
import { flatText, plain } from '../../settings/describe';
import { openInExplore } from '../../state/openDesign';
import type { Table } from '../shell/DataTable';
import type { Curve } from './curves';
import { intervalText, MEASURE_NAMES, placeText, resultText, valueText, variableName } from './words';

/** Explore chooses its own range of Eb/N0, since a typed one may miss the curve. */
function open({ settings }: SweepPoint): void {
  openInExplore({ settings: { ...settings, ebn0: null } });
}

function placeOf({ vary }: Question, curve: Curve, { x }: SweepPoint): string {
  return `${plainName(curve)} at ${plain(placeText(vary, x))}`;
}

function describe({ measure }: Question, { result, note, isRough, rate, power }: SweepPoint): string[] {
  const hasInterval = result && result.low < result.high && result.value !== null;
  return [
    ...(result ? [resultText(measure, result) + (isRough ? ', still rough' : '')] : []),
    ...(hasInterval ? [`95% interval ${intervalText(measure, result)}`] : []),
    ...(note?.split(/(?<=[:;,]) /) ?? []),
    ...(rate !== null && power !== null ? [`rate ${bitsText(rate)}, power ${significant(power)}`] : []),
  ];
}

export function seriesOf(question: Question, curve: Curve): SweepSeries {
  return {
    name: curve.name,
    isUserText: curve.isUserText,
    look: curve.look,
    marks: curve.points.map((point) => ({
      ...point,
      lines: () => [placeOf(question, curve, point), ...describe(question, point)],
      onClick: () => open(point),
    })),
  };
}

export function tableOf(question: Question, curves: readonly Curve[]): Table {
  const { vary, measure } = question;
  return {
    columns: [
      'Curve',
      variableName(vary),
      'Bits',
      flatText(MEASURE_NAMES[measure]),
      '95% interval',
      'Explore',
    ],
    rows: curves.flatMap((curve) =>
      curve.points.map((point) => [
        plainName(curve),
        valueText(vary, point.x),
        point.rate === null ? '' : brief(point.rate),
        point.result ? resultText(measure, point.result) + (point.isRough ? ', rough' : '') : point.note,
        point.result && (measure === 'power' ? 'exact' : intervalText(measure, point.result)),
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
