import { questionOf } from '../src/runs/sweep/question';
import { runSweep } from '../src/runs/sweep/runSweep';
import { defaultDisplay } from '../src/settings/display';
import { scenario } from '../src/settings/presets';
import { round, type Row } from './measure';
import { inUnits } from './unit';

const MOST_UNITS = 0.3;

/** The Eb/N0 needed at each number of receivers, to the command's precision. */
export async function* sweep(): AsyncGenerator<Row> {
  const settings = scenario({ rf: 3 });
  const question = questionOf({ ...defaultDisplay, vary: 'nr', values: '1:1:16' }, settings);
  const request = { question, designs: [{ settings }], budgets: [Infinity] };
  const { units, result } = await inUnits((resultCache, signal) => runSweep(resultCache, request, signal));
  const found = result.curves[0].filter((point) => point.result).length;
  yield {
    what: 'Eb/N0 needed for N_R = 1 to 16 at 7 antennas, one worker',
    measured: `${round(units)} units for ${found} readings`,
    target: `${MOST_UNITS} units`,
    met: units <= MOST_UNITS && found === question.values.length,
  };
}
