import { expect, test } from 'vitest';
import { design } from '../../../fixtures/helpers';
import { alphabetTex } from '../alphabetFiles';

test('an alphabet is set in plain tabulars, which a two-column paper can break', () => {
  const tex = alphabetTex(design({ nt: 5, rf: 3, rate: 3 }), ['nt=5\n\\bye']);
  expect(tex).toMatch(/^% nt=5\n% \\bye\n/);
  expect(tex).not.toContain('longtable');
  expect(tex).toContain('\\texttt{00} & \\texttt{00001} & $0.25$ \\\\');
  expect(tex.match(/\\texttt.*&.*&/g)).toHaveLength(15);
  expect(tex.match(/\\begin\{tabular\}/g).length).toBeGreaterThan(1);
});

test('a long word may break, and a small probability is a power of ten', () => {
  const tex = alphabetTex(design({ scheme: 'hssk', nt: 12, rate: 11 }), []);
  expect(tex).toContain('00000000\\allowbreak{}000');
  expect(tex.match(/4\.88281 \\times 10\^\{-4\}/g)).toHaveLength(2048);
});
