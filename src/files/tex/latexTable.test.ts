import { expect, test } from 'vitest';
import { latexTable } from './latexTable';

test('sets bits and symbols in typewriter type, under a head that repeats', () => {
  const rows = [
    { bits: '00', symbol: '00001', probability: 0.25 },
    { bits: '01', symbol: 'a_1', probability: 2 ** -16 },
  ];
  const tex = latexTable({ rows, comments: ['nt=5\n\\bye'] });
  expect(tex).toMatch(/^% nt=5\n% \\bye\n% Needs \\usepackage\{longtable\}.*\n\\begin\{longtable\}/);
  expect(tex).toContain('\\endhead');
  expect(tex).toContain('\\texttt{00} & \\texttt{00001} & $0.25$ \\\\');
  expect(tex).toContain('\\texttt{01} & \\texttt{a\\_1} & $1.52588 \\times 10^{-5}$ \\\\');
});

test('holds 65,536 rows', { timeout: 30_000 }, () => {
  const rows = Array.from({ length: 65_536 }, () => ({ bits: '0', symbol: '1', probability: 2 ** -16 }));
  expect(latexTable({ rows, comments: [] }).match(/^\\texttt/gm)).toHaveLength(65_536);
});
