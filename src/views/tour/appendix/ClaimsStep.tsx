import { useMemo, type ReactNode } from 'react';
import { Maths } from '../../../charts/Maths';
import { claimsCsv, claimsTex } from '../../../files/claimFiles';
import { verdictOf, type Claim } from '../../../runs/claims/claim';
import { designClaims } from '../../../runs/claims/designClaims';
import { SIMULATED_CLAIMS, simulatedClaims } from '../../../runs/claims/simulatedClaims';
import { plain } from '../../../settings/describe';
import { brief } from '../../../settings/format';
import { presets } from '../../../settings/presets';
import { resultCache } from '../../../state/browserCache';
import { useRun } from '../../../state/useRun';
import { RunStatus } from '../../controls/RunStatus';
import { DataTable } from '../../shell/DataTable';
import { Panel } from '../../shell/Panel';
import { Step } from '../Step';
import { CasePlot } from './CasePlot';

const VERDICTS = { holds: ['Holds', 'good'], partly: ['Partly', 'warn'], fails: ['Fails', 'bad'] };

function cellsOf(claim: Claim): ReactNode[] {
  const { says, test, measure, cases } = claim;
  const [verdict, tone] = cases.length === 0 ? ['Waiting', ''] : VERDICTS[verdictOf(claim)];
  return [
    <>
      <Maths>{says}</Maths>
      {test && (
        <span className="help">
          <Maths>{test}</Maths>
        </span>
      )}
    </>,
    <div key="found" className="found">
      {cases.length > 1 ? <CasePlot claim={claim} /> : cases.map(({ value }) => brief(value, 4))}
    </div>,
    <Maths key="measure">{measure}</Maths>,
    <span key="verdict" className={`verdict ${tone}`}>
      {verdict}
    </span>,
  ];
}

export function ClaimsStep(): ReactNode {
  const exact = useMemo(() => designClaims(), []);
  const run = useRun<Claim[]>('claims', async (signal, report) => {
    const checked: Claim[] = [];
    for await (const claim of simulatedClaims(resultCache, signal)) {
      checked.push(claim);
      report(() => [...checked]);
    }
  });
  const simulated = run.result ?? [];
  const claims = [...simulated, ...SIMULATED_CLAIMS.slice(simulated.length), ...exact];
  const holding = claims.filter((claim) => claim.cases.length > 0 && verdictOf(claim) === 'holds').length;
  const summary = `${holding} of ${claims.length} claims hold in every case${simulated.length < SIMULATED_CLAIMS.length ? ', so far' : ''}.`;
  return (
    <Step
      text={[
        'Each value is computed now, in this browser. Where the paper gives no number, the test is ours.',
        'A dot is a case that passes, and a cross one that fails. The table button lists them all. Simulated gaps are good to about 0.05 dB.',
        summary,
      ]}
      opens={presets.seven}
    >
      <Panel
        title="Claims"
        className="claims"
        summary={summary}
        controls={<RunStatus run={run} progress={simulated.length / SIMULATED_CLAIMS.length} />}
        table={() => ({
          columns: ['The paper says', 'Case', 'Value', 'Measure', 'Holds'],
          rows: claims.flatMap(({ says, measure, cases }) =>
            cases.map(({ name, value, holds }) => [
              plain(says),
              name,
              brief(value, 4),
              plain(measure),
              holds ? 'yes' : 'no',
            ]),
          ),
        })}
        formats={[
          { name: 'CSV', extension: 'csv', make: ({ link }) => Promise.resolve(claimsCsv(claims, link)) },
          { name: 'LaTeX', extension: 'tex', make: ({ notes }) => Promise.resolve(claimsTex(claims, notes)) },
        ]}
      >
        {run.failure && (
          <p className="problem" role="alert">
            The simulation failed. {run.failure}
          </p>
        )}
        <div className="panel-body verdicts">
          <DataTable
            label="Claims and verdicts"
            table={{
              columns: ['The paper says', 'Computed', 'Measure', 'Verdict'],
              rows: claims.map(cellsOf),
            }}
          />
        </div>
      </Panel>
    </Step>
  );
}
