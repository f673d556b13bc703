import { memo, type ReactNode } from 'react';
import { formulaOf, formulasIn } from './readMarkdown';
import { formulaProblem } from './typeset';

const MOST_SHOWN = 3;
const LONGEST_QUOTE = 30;

/** Says why each formula of a text that shows as typed does so. */
export const FormulaProblems = memo(function FormulaProblems({ source }: { source: string }): ReactNode {
  const problems = [...new Set(formulasIn(source))].flatMap((typed) => {
    const { tex, isDisplay } = formulaOf(typed);
    const problem = formulaProblem(tex, isDisplay);
    return problem === null ? [] : { typed, problem };
  });
  return problems.slice(0, MOST_SHOWN).map(({ typed, problem }) => (
    <p key={typed} className="problem">
      <code>{typed.length > LONGEST_QUOTE ? `${typed.slice(0, LONGEST_QUOTE)}…` : typed}</code> shows as
      typed. {problem}
    </p>
  ));
});
