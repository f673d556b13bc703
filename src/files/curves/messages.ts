import { UnreadableFile } from './curveFile';

const LONGEST_QUOTE = 40;
const LONGEST_LIST = 6;

export function refusal(line: number, causeAndFix: string): UnreadableFile {
  return new UnreadableFile(`Line ${line}: ${causeAndFix}`);
}

/** Text from the file, cut to fit a one-line message. */
export function quote(text: string): string {
  const shown = text.slice(0, LONGEST_QUOTE).replace(/[\s\p{Cc}]+/gu, ' ');
  return `“${shown}${text.length > LONGEST_QUOTE ? '…' : ''}”`;
}

export function shortList(items: (string | number)[]): string {
  return items.slice(0, LONGEST_LIST).join(', ') + (items.length > LONGEST_LIST ? ', …' : '');
}

export function lineList(lines: number[]): string {
  const distinct = [...new Set(lines)];
  return `${distinct.length === 1 ? 'line' : 'lines'} ${shortList(distinct)}`;
}
