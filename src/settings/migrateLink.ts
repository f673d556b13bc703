import { choice, listOf } from './field';
import type { Pair } from './keyTable';

/** The defaults of version 1 that version 2 changed. */
const OLD_DEFAULTS = {
  noise: 'paper',
  mapping: 'huffman',
  energy: 'achieved',
  rivals: 'paper',
  compare: 'gssk,hssk,ee-hssk,qam',
};

/** `need-also` listed those of these schemes that Trade-offs showed. */
const OPTIONAL_SCHEMES = ['qam', 'sm', 'gsm', 'qsm'] as const;

/** The pairs of a version 1 link, as version 2 says the same. Nothing else knows of version 1. */
export function fromVersion1(old: readonly Pair[]): Pair[] {
  // A later pair overrides an earlier one, so what the link says goes on top of the old defaults.
  const pairs = [...Object.entries(OLD_DEFAULTS), ...old];
  const given = (name: string): string | undefined => pairs.findLast(([key]) => key === name)?.[1];
  const is = (name: string, value: string): boolean => given(name)?.trim().toLowerCase() === value;
  const adding = (name: string, items: readonly string[]): Pair => [
    name,
    [given(name), ...items].filter(Boolean).join(),
  ];

  const migrated = pairs.flatMap(([name, text]): Pair[] => {
    if (name === 'pin') return [[name, `mapping:${OLD_DEFAULTS.mapping};${text}`]];
    if (name === 'need-ser') return given('need-level') === undefined ? [['need-level', text]] : [];
    return name === 'need-also' ? [] : [[name, text]];
  });
  if (is('vary', 'nt')) migrated.push(['vary', 'antennas']);
  // SM was drawn whenever it was the chosen scheme.
  if (is('scheme', 'sm')) migrated.push(adding('compare', ['sm']));
  const also = listOf(choice(OPTIONAL_SCHEMES)).read(given('need-also') ?? OPTIONAL_SCHEMES.join());
  const shown = 'value' in also ? also.value : (also.nearest ?? []);
  const hidden = OPTIONAL_SCHEMES.filter((scheme) => !shown.includes(scheme));
  return hidden.length > 0 ? [...migrated, adding('need-hide', hidden)] : migrated;
}
