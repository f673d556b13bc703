import { refusal } from './messages';

const UTF_32 = /^(255,254,0,0|0,0,254,255)$/;
const TERMINAL_COLOUR = /[^\P{Cc}\t\n\r]\[[\d;]*m/gu;

/** The file's text, with LF line ends, plain spaces and no invisible marks. */
export function decodeText(bytes: Uint8Array): { text: string; notes: string[] } {
  if (UTF_32.test(bytes.subarray(0, 4).join())) throw refusal(0, 'the file is in UTF-32. Save it as UTF-8.');
  const unicode = decodeUnicode(bytes);
  // Streaming avoids a shortcut in some Node releases that decodes this code page as Latin-1.
  const text = tidy(unicode ?? new TextDecoder('windows-1252').decode(bytes, { stream: true }));
  const control = text.search(/[^\P{Cc}\t\n]/u);
  if (control >= 0) {
    const line = text.slice(0, control).split('\n').length;
    throw refusal(line, 'this is binary data, or text in an unknown encoding. Save it as CSV in UTF-8.');
  }
  const codePageNote = 'The file is not in UTF-8, so its letters were read as Windows-1252.';
  return { text, notes: unicode === null ? [codePageNote] : [] };
}

function decodeUnicode(bytes: Uint8Array): string | null {
  const utf16 = detectUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** Without a mark, the zero high bytes of digits and separators give the byte order away. */
function detectUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 4096);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) <= sample.length / 8) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function tidy(text: string): string {
  const dosEndOfFile = '\x1a';
  return (text.endsWith(dosEndOfFile) ? text.slice(0, -1) : text)
    .replace(TERMINAL_COLOUR, '')
    .replace(/^ï»¿|[\ufeff\u200b\u200e\u200f\u2060]/g, '')
    .replace(/\r\n?|[\f\u0085\u2028\u2029]/g, '\n')
    .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' ');
}
