import { countOf } from '../../model/countOf';
import { Refusal } from '../../settings/refusal';

const LONGEST_QUOTE = 40;
const LONGEST_LIST = 6;

/** A sentence about one line. Line 0 stands for a format that has no lines. */
export function atLine(line: number, text: string): string {
  return line > 0 ? `Line ${line}: ${text}` : text[0].toUpperCase() + text.slice(1);
}

export function refusal(line: number, causeAndFix: string): Refusal {
  return new Refusal(atLine(line, causeAndFix));
}

/** Text from the file, cut to fit a one-line message. */
export function quote(text: string): string {
  const shown = text.slice(0, LONGEST_QUOTE).replace(/[\s\p{Cc}]+/gu, ' ');
  return `“${shown}${text.length > LONGEST_QUOTE ? '…' : ''}”`;
}

export function shortList(items: (string | number)[], most = LONGEST_LIST): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ', …' : '');
}

/** ` (lines 3, 5)`, or nothing for a format that has no lines. */
export function onLines(lines: number[]): string {
  const distinct = [...new Set(lines)].filter((line) => line > 0);
  return distinct.length === 0 ? '' : ` (${distinct.length === 1 ? 'line' : 'lines'} ${shortList(distinct)})`;
}

/** The note on things that were left out, or no note if there are none. */
export function leftOut(noun: string, why: string, lines: number[]): string[] {
  return lines.length === 0 ? [] : [`Left out ${countOf(lines.length, noun)} ${why}${onLines(lines)}.`];
}
