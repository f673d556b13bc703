import type { ReactNode } from 'react';
import { fixed } from '../../charts/format';
import { Maths } from '../../charts/Maths';
import { countOf } from '../../model/countOf';
import { schemes } from '../../model/schemes/schemes';
import { whatToRelax } from '../../runs/tradeoffs/advice';
import { neededDb, type Need } from '../../runs/tradeoffs/candidates';
import type { Candidate } from '../../runs/tradeoffs/candidates';
import { bestWithin } from '../../runs/tradeoffs/front';
import type { SearchResult } from '../../runs/tradeoffs/search';
import { QAM_SCHEMES } from '../../settings/display';
import { changeDisplay } from '../../state/store';
import type { Run } from '../../state/useRun';
import { toggled } from '../controls/Check';
import { describeNeeded, designName, hardware } from './designs';

interface Props {
  need: Need;
  run: Run<SearchResult>;
}

/** The answer to the need, and under it any unticked scheme that does better. */
export function Conclusion({ need, run }: Props): ReactNode {
  const best = run.result && bestWithin(run.result.front, need.mostAntennas, need.mostChains);
  const overlooked = run.result?.overlooked;
  return (
    <div className="headline in-lines two-lines">
      <Answer need={need} run={run} best={best} />
      {overlooked && <Overlooked need={need} overlooked={overlooked} best={best} />}
    </div>
  );
}

function Overlooked({
  need,
  overlooked,
  best,
}: {
  need: Need;
  overlooked: Candidate;
  best: Candidate | null;
}): ReactNode {
  const { scheme } = overlooked.settings;
  return (
    <div className="refused out-of-reach" role="status">
      <p>
        {schemes[scheme].name} is unticked, and{' '}
        {best ? `wins by ${fixed(neededDb(best) - neededDb(overlooked))} dB` : 'meets the need'}:{' '}
        <Maths>{designName(overlooked)}</Maths> on {hardware(overlooked)} needs {describeNeeded(overlooked)}.
      </p>
      <button
        type="button"
        className="offer"
        onClick={() => changeDisplay({ 'need-also': toggled(QAM_SCHEMES, need.also, scheme) })}
      >
        Include {schemes[scheme].name}
      </button>
    </div>
  );
}

function Answer({
  need,
  run: { result, status, failure },
  best,
}: Props & { best: Candidate | null }): ReactNode {
  if (failure)
    return (
      <p className="problem" role="alert">
        The search failed. {failure}
      </p>
    );
  if (!result || !best) {
    if (status === 'done')
      return (
        <div className="refused" role="alert">
          <p>{whatToRelax(need, result?.tooWeak ?? 0)}</p>
        </div>
      );
    return <p>{status === 'stopped' ? 'Stopped before any design was found.' : 'Searching…'}</p>;
  }
  const leaner = bestWithin(result.front, need.mostAntennas, best.rfChains - 1);
  const fewer = leaner
    ? `one RF chain fewer costs ${fixed(neededDb(leaner) - neededDb(best))} dB (${designName(leaner)}, on ${countOf(leaner.antennas, 'antenna')})`
    : best.rfChains > 1
      ? 'with one RF chain fewer, nothing meets the need'
      : 'there is no RF chain to spare';
  return (
    <p>
      {status !== 'done' ? 'Best so far' : result.overlooked ? 'Of the ticked schemes, the best' : 'Best'} is{' '}
      <b>
        <Maths>{designName(best)}</Maths>
      </b>{' '}
      on {hardware(best)}, needing <Maths>{'$E_b/N_0$'}</Maths> <b>{describeNeeded(best)}</b>;{' '}
      <Maths>{fewer}</Maths>.
    </p>
  );
}
