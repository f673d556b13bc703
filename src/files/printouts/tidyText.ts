import { refusal } from '../curves/messages';

/** A terminal's colours, and characters that take no room. */
const INVISIBLE = /[^\P{Cc}\t\n\r]\[[\d;]*m|[\ufeff\u200b\u200e\u200f\u2060]/gu;
const DOS_END_OF_FILE = '\x1a';

/** With LF line ends, plain spaces and no invisible marks. Refuses what is no text. */
export function tidyText(raw: string): string {
  const text = (raw.endsWith(DOS_END_OF_FILE) ? raw.slice(0, -1) : raw)
    .replace(INVISIBLE, '')
    .replace(/\r\n?|[\f\u0085\u2028\u2029]/g, '\n')
    .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' ');
  const control = text.search(/[^\P{Cc}\t\n]/u);
  if (control < 0) return text;
  const line = text.slice(0, control).split('\n').length;
  throw refusal(line, 'this is binary data, or text in an unknown encoding. Save it as CSV in UTF-8.');
}
