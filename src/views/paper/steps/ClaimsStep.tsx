import { useMemo, type ReactNode } from 'react';
import { brief } from '../../../charts/format';
import { Maths } from '../../../charts/Maths';
import { presets } from '../../../settings/presets';
import { scheduler } from '../../../state/browserScheduler';
import { useRun } from '../../../state/useRun';
import { RunStatus } from '../../controls/RunStatus';
import { DataTable } from '../../shell/DataTable';
import { Panel } from '../../shell/Panel';
import { Step } from '../Step';
import { verdictOf, type Claim } from '../../../runs/claims/claim';
import { designClaims } from '../../../runs/claims/designClaims';
import { SIMULATED_CLAIMS, simulatedClaims } from '../../../runs/claims/simulatedClaims';

const MOST_LISTED_CASES = 4;

function describeCases({ cases, measure }: Claim): string {
  const values = cases.map(({ value }) => value);
  if (cases.length === 1) return `${brief(values[0], 4)} ${measure}`;
  if (cases.length > MOST_LISTED_CASES)
    return `${brief(Math.min(...values), 3)} to ${brief(Math.max(...values), 3)} ${measure}`;
  return `${cases.map(({ name, value }) => `${name}: ${brief(value)}`).join('; ')} ${measure}`;
}

function cellsOf(claim: Claim): ReactNode[] {
  const passed = claim.cases.filter(({ holds }) => holds).length;
  const [text, tone] = {
    holds: ['Holds', 'good'],
    partly: [`Partly: ${passed} of ${claim.cases.length}`, 'warn'],
    fails: ['Does not hold', 'bad'],
  }[verdictOf(claim)];
  return [
    <>
      <Maths>{claim.says}</Maths> {claim.test && <span className="help">({claim.test})</span>}
    </>,
    <Maths key="found">{describeCases(claim)}</Maths>,
    <span key="verdict" className={`verdict ${tone}`}>
      {text}
    </span>,
  ];
}

export function ClaimsStep(): ReactNode {
  const exact = useMemo(() => designClaims(), []);
  const run = useRun<Claim[]>('claims', async (signal, report) => {
    const checked: Claim[] = [];
    for await (const claim of simulatedClaims(scheduler, signal)) {
      checked.push(claim);
      report(() => [...checked]);
    }
  });
  const claims = [...(run.result ?? []), ...exact];
  const holding = claims.filter((claim) => verdictOf(claim) === 'holds').length;
  const summary = `${holding} of ${claims.length} claims hold in every case tried.`;
  return (
    <Step
      text={[
        'Each value is computed now, in this browser, and each verdict follows from it. Where the paper gives no number, the test is ours, and stated.',
        'Simulated gaps are good to about 0.05 dB here; the plots, with fewer errors, to about 0.1 dB.',
        summary,
      ]}
      opens={presets.seven}
    >
      <Panel
        title="Claims"
        className="claims"
        summary={summary}
        controls={<RunStatus run={run} progress={(run.result?.length ?? 0) / SIMULATED_CLAIMS.length} />}
      >
        {run.failure && (
          <p className="problem" role="alert">
            The simulation failed. {run.failure}
          </p>
        )}
        <DataTable
          label="Claims and verdicts"
          table={{ columns: ['The paper says', 'Computed', 'Verdict'], rows: claims.map(cellsOf) }}
        />
      </Panel>
    </Step>
  );
}
