import { countNumbers, isWords, type Row } from './cell';
import { delimitedRows } from './delimitedRows';
import { findSeparator, SPACES, splitLine } from './findSeparator';
import { refusal } from './messages';
import { keepNamesWhole, spacedRows } from './spacedRows';

export interface Sheet {
  rows: Row[];
  /** Without their marks. NumPy and AFF3CT write the header as a comment. */
  comments: Row[];
  isSpaced: boolean;
}

const MOST_COMMENTS = 500;
const DECLARED_SEPARATOR = /^"?sep=([\t;|,: ])/i;
/** `#N/A` and `#DIV/0!` are cells, not comments. */
const COMMENT_MARK = /^\s*(?:#(?!n\/a|[a-z/0]+!)#*|%+|\/\/)/i;
/** Rules of drawn tables, and Markdown's fences. */
const RULE = /^([-=_+|:\s]+|```\w*)$/;
const TRAILING_COMMENT = /(?<=[\d;,])\s+(?:#\s|\/\/|%\s*\p{L}).*/u;
const VECTOR = /^\s*(\w+)\s*=\s*\[([^\]]*)\]\s*;?\s*$/;
const MATLAB_DISPLAY = /^\s*(?:1\.0+e[-+]\d+ \*|Columns \d+ through \d+:?)\s*$/;

export function splitRows(text: string): Sheet {
  const lines = text.split('\n');
  const declared = DECLARED_SEPARATOR.exec(lines[0])?.[1];
  if (declared) lines[0] = '';
  const scaled = lines.findIndex((line) => MATLAB_DISPLAY.test(line));
  if (scaled >= 0) {
    throw refusal(
      scaled + 1,
      'MATLAB has scaled or wrapped these numbers for display. Save them with writematrix.',
    );
  }

  const content = lines.map(contentOf);
  const separator = declared ?? findSeparator(content);
  const rows = separator === SPACES ? spacedRows(content) : delimitedRows(content.join('\n'), separator);
  const width = rows.find((row) => countNumbers(row) >= 2)?.cells.length ?? 0;
  const comments = lines
    .flatMap((line, index) => (COMMENT_MARK.test(line) ? [index] : []))
    .slice(0, MOST_COMMENTS)
    .map((index) => {
      const comment = lines[index].replace(COMMENT_MARK, '');
      const row = splitLine(comment, separator, index + 1);
      return separator === SPACES ? keepNamesWhole(row, comment, width) : row;
    });
  return {
    rows,
    comments: comments.filter((row) => row.cells.some(isWords)),
    isSpaced: separator === SPACES,
  };
}

/** Blank where the line holds no cells, so that the other lines keep their numbers. */
function contentOf(line: string): string {
  if (COMMENT_MARK.test(line) || RULE.test(line)) return '';
  // A title that opens with a quotation, such as `"Fig. 3" again`, is not a quoted cell.
  if (/^"[^"]*" +\p{L}[^"]*$/u.test(line)) return line.replaceAll('"', '');
  const vector = VECTOR.exec(line.replace(/;\s*%.*/, ''));
  if (vector) return `${vector[1]} ${vector[2].replace(/[,;\s]+/g, ' ').trim()}`;
  return /^\s*[-+−]?[\d.]/.test(line) ? line.replace(TRAILING_COMMENT, '') : line;
}
