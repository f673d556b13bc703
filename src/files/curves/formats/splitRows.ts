import { countNumbers, isWords, type Row } from '../cell';
import { checkRowCount } from '../limits';
import { refusal } from '../messages';
import { alignHeaders } from './alignHeaders';
import { delimitedRows } from './delimitedRows';
import { findSeparator, SPACES, splitLine } from './findSeparator';
import { keepNamesWhole, spacedRows } from './spacedRows';

/** The cells of a text file or of a worksheet, before any table is found among them. */
export interface Sheet {
  rows: Row[];
  /** Without their marks. NumPy and AFF3CT write the header as a comment. */
  comments: Row[];
  separator: string | null;
}

const MOST_COMMENTS = 5000;
const DECLARED_SEPARATOR = /^"?sep=([\t;|,: ])/i;
/** `#N/A` and `#DIV/0!` are cells, not comments. */
const COMMENT_MARK = /^\s*(?:#(?!n\/a|[a-z/0]+!)#*|%+|\/\/)/i;
/** Rules of drawn tables, and Markdown's fences. */
const RULE = /^([-=_+|:\s]+|```\w*)$/;
const TRAILING_COMMENT = /(?<=[\d;,])\s+(?:#\s|\/\/|%\s*\p{L}).*/u;
const UNNAMED_DISPLAY = 'MATLAB has scaled or wrapped these numbers. Copy them with their “name =” line.';

export function splitRows(text: string): Sheet {
  checkRowCount(text);
  const lines = text.split('\n');
  const declared = DECLARED_SEPARATOR.exec(lines[0])?.[1];
  if (declared) lines[0] = '';
  const scaled = lines.findIndex((line) => /^\s*(1\.0+e\S+ \*|Columns \d+ through \d+:?)\s*$/.test(line));
  if (scaled >= 0) throw refusal(scaled + 1, UNNAMED_DISPLAY);

  const content = lines.map(contentOf);
  const separator = declared ?? findSeparator(content);
  const rows =
    separator === SPACES
      ? alignHeaders(spacedRows(content), content)
      : delimitedRows((separator === '\t' ? content.map(withTabs) : content).join('\n'), separator);
  const width = rows.find((row) => countNumbers(row) >= 2)?.cells.length ?? 0;
  const marked = [...lines.keys()].filter((index) => COMMENT_MARK.test(lines[index]));
  const comments = marked.slice(0, MOST_COMMENTS).flatMap((index) => {
    const comment = lines[index].replace(COMMENT_MARK, '');
    if (RULE.test(comment)) return [];
    const row = splitLine(comment, separator, index + 1);
    return separator === SPACES ? keepNamesWhole(row, comment, width) : row;
  });
  return { rows, comments: comments.filter((row) => row.cells.some(isWords)), separator };
}

/** One log may print some tables with tabs and others with spaces. */
const withTabs = (line: string): string => (line.includes('\t') ? line : line.trim().replace(/ {2,}/g, '\t'));

/** Blank where the line holds no cells, so that the other lines keep their numbers. */
function contentOf(line: string): string {
  if (COMMENT_MARK.test(line) || RULE.test(line)) return '';
  // A title that opens with a quotation, such as `"Fig. 3" again`, is not a quoted cell.
  if (/^"[^"]*" +\p{L}[^"]*$/u.test(line)) return line.replaceAll('"', '');
  return /^\s*[-+−]?[\d.]/.test(line) ? line.replace(TRAILING_COMMENT, '') : line;
}
