import { expect, it } from 'vitest';
import { settingsNote } from './describe';
import { defaultSettings } from './settings';

it('notes a short alphabet whole, a long one by its size, and an unused one not at all', () => {
  const long = Array.from({ length: 4096 }, (_, i) => i.toString(2).padStart(12, '0')).join();
  const note = (scheme, symbols) => settingsNote({ ...defaultSettings, scheme, symbols });
  expect(note('custom', '01,10')).toMatch(/^scheme=custom nt=2 .* symbols=01,10 /);
  expect(note('custom', long)).toMatch(/ nt=12 .* symbols=\(4096 of them; export the alphabet\) /);
  expect(note('gssk', long)).not.toContain('symbols');
});
