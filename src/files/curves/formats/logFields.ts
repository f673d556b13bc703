import { toCell, type Cell } from '../cell';
import { namesRate, xRank } from '../names';

/** A value in a log, with the words before it. */
export interface Field {
  /** With its label and its unit: `GSSK time (s)`. */
  name: string;
  /** The quantity alone, which is the name that an x keeps, and what stands before it. */
  key: string;
  label: string;
  cell: Cell;
}

const LONGEST_LINE = 5000;
/** What changes from point to point and names nothing, and Python's wrapping. */
const CLUTTER = new RegExp(
  [
    /\d{4}-\d\d-\d\dT?|\d\d?:\d\d:\d\d([.,]\d+)?Z?|\b(INFO|DEBUG)\b(:[\w.]+:)?/,
    /[([]\d+ ?\/ ?\d+[)\]]|\b\d+ ?\/ ?\d+ ?=|(?<=\w)[([]\d+[)\]](?= ?=)|\b(frame|trial|block) \d+:/,
    /(?<![=:] ?|[-\w.])\d[\d/e+]* (bit )?(errors|frames|bits|symbols|blocks|trials)\b(?! ?[=:]? ?\d)/,
    /['"{}]|\b(np\.\w+|tensor)\(/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
/** How far a number reaches. `toCell` then reads it, or finds it misspelt. */
const NUMBER = String.raw`(?:[<≤] ?)?[-+−–]?(?:\d+(?:[.,]\d+|\.)?|\.\d+)(?: ?[ed][-+−–]?\d+|(?: ?(?:[x×*·⋅\ufffd]|\\times|\\cdot) ?10|(?=[\^⁻]))[-−^*⁻(]*\p{N}*\)?)?(?: ?%)?`;
const UNIT = String.raw`(?: ?[([]?(?<unit>dBm?|[mµu]?s|sec|[kMG]b(?:ps|\/s))\b[)\]]?)?`;
const VALUE = new RegExp(
  String.raw`(?:(?<sign>[-=]>|[=:≈→]|\b(?:is|of) ) *(?:\[ *)?|(?<![^\s(]))(?<number>${NUMBER})${UNIT}(?=\.\.|[-.*]*(?:[\s,;:|()\]=]|$))` +
    String.raw`|(?:= *(?=[^\s,;|=:]+(?:[,;|]|$|\s+[^\s=:([]))|: *(?=[^\s,;|=:]+ *(?:[,;|]|$)|nan\b))(?<word>\w[^\s,;|=:]*)`,
  'giu',
);
const KEY =
  /((est|meas|actual|eff|empir|train)\S* )?[^\s,;:|([\]]*(snr|\be_?[bs] ?\/? ?n)[^,;:|]*$|[^\s,;:|([\]]*( ?[([][^()[\]]*[)\]]| in dB)?$/i;
const LABEL = /^(?:.*(?:[:|,>]|\s-)|[^[(]*[\])])(?=\s*\S)/;
const isRate = ({ value }: Cell): boolean => value !== null && value < 1;
const trimmed = (text: string): string => text.replace(/^[^\p{L}\p{N}\ufffd]+|[\s,;:|=>@(-]+$/gu, '');

/** The named values of one line. A label, such as `GSSK:` or the `ML` of `ML BER`, holds until the next one. */
export function fieldsOf(fullText: string, line: number): Field[] {
  if (fullText.length > LONGEST_LINE || !/[=:]|[\p{L})\]]0?\s+-?[\d.]/u.test(fullText)) return [];
  const text = fullText.replace(/\s+/g, ' ').replace(CLUTTER, '').trimEnd();
  const hasSigns = /[=:] *[-+−]?[\d.]/.test(text);
  const fields: Field[] = [];
  let [end, group, qualifier] = [0, '', ''];
  for (const { 0: whole, index, groups = {} } of text.matchAll(VALUE)) {
    const { sign, number, word, unit } = groups;
    const [before, last] = [text.slice(Math.max(end, index - 100), index), fields.at(-1)];
    const [phrase, cell] = [trimmed(before), toCell(number ?? word, line)];
    const [tail] = KEY.exec(phrase) ?? [''];
    const isInDb = /^db/i.test(unit ?? '') || xRank(tail) < 3;
    // The numbers in `QAM 16 BER = …` and in `BER (Nt = 4) = …` are part of a name.
    const isBare = hasSigns && !sign && /^\d+ *[\p{L}:=]/u.test(text.slice(index, index + 20)) && !unit;
    if (!isInDb && (isBare || /\p{L} ?\([^)]*$/u.test(before))) continue;
    end = index + whole.length;

    const key = isInDb && !sign && xRank(tail) > 2 && /^(at|for|)$|ER$/.test(tail) ? 'x' : tail;
    const label = trimmed(phrase.slice(0, key === tail ? -tail.length : undefined)).replace(/\]$/, '');
    if (/[\p{L}\ufffd]/u.test(phrase) || (isInDb && unit)) {
      const [own = ''] = LABEL.exec(phrase) ?? [];
      const rest = phrase.slice(own.length).trim();
      if (own && !isInDb) [group, qualifier] = [trimmed(own).replace(/^([^[(]*)[\])]$/, '$1'), ''];
      if (rest !== tail && namesRate(tail)) qualifier = rest.slice(0, -tail.length).trim();
      const words = [/\p{L}/u.test(group) && group, namesRate(rest) && rest === tail && qualifier, rest];
      const withUnit = (name: string): string => (unit ? `${name} (${unit})` : name);
      fields.push({ name: withUnit(words.filter(Boolean).join(' ')), key: withUnit(key), label, cell });
    } else if (last && sign && xRank(last.key) < 4) {
      // `BER at SNR = 2 dB: 0.01`
      fields.push({ name: last.label.replace(/ (at|for)$/, ''), key: '', label: '', cell });
      last.label = '';
    } else if (last && hasSigns && !unit && /^,? +$/.test(before) && isRate(last.cell) && isRate(cell))
      fields.push({ ...last, cell });
  }
  // A comment may head a point, but a whole point in a comment was taken out.
  return /^\s*[#%]/.test(text) && fields.length > 1 ? [] : fields;
}
