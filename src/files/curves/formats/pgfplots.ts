import { leftOut, refusal } from '../messages';
import type { Contents } from '../table';
import { ArgumentReader } from './argumentReader';
import { coordinatePairs, tablePairs, type Pair } from './plotData';
import { groupAt, parseOptions, plainText, removeComments, splitList } from './texSource';

interface Plot {
  name: string;
  pairs: Pair[];
}

const COMMAND =
  /\\(addplot|addlegendentry|addlegendimage|legend|begin\{\w*axis\})(?![a-z])|legend entries\s*=|\n/gi;

/** Two columns for each `\addplot` of a pgfplots figure; null for any other file. */
export function readPgfplots(text: string): Contents | null {
  if (!/\\addplot\s*(\+|\[|\{|coordinates|table|file)/i.test(text)) return null;
  const source = removeComments(text);
  const plots: Plot[] = [];
  const skippedLines: number[] = [];
  // Within an axis, the nth legend entry names the nth plot that is not forgotten.
  const axes: { listed: (Plot | null)[]; entries: string[] }[] = [{ listed: [], entries: [] }];
  let [line, readUpTo] = [1, 0];

  for (const match of source.matchAll(COMMAND)) {
    if (match[0] === '\n') line++;
    if (match[0] === '\n' || match.index < readUpTo) continue;
    const command = match[1]?.toLowerCase() ?? 'legend';
    const { listed, entries } = axes[axes.length - 1];
    const reader = new ArgumentReader(source, match.index + match[0].length, line);
    if (command.startsWith('begin')) axes.push({ listed: [], entries: [] });
    else if (command === 'addlegendimage') listed.push(null);
    else if (command === 'addplot') {
      const options = parseOptions(reader.group('['));
      const pairs = readPairs(reader);
      const plot = pairs && !options.has('upper bound') ? { name: '', pairs } : null;
      if (plot) plots.push(plot);
      else skippedLines.push(line);
      if (!options.has('forget plot')) listed.push(plot);
    } else {
      reader.group('[');
      const list = reader.group('{');
      for (const entry of command === 'legend' ? splitList(list) : [list]) entries.push(plainText(entry));
    }
    readUpTo = reader.position;
  }
  for (const { listed, entries } of axes) {
    for (const [index, plot] of listed.entries()) if (plot) plot.name = entries[index] ?? '';
  }
  if (plots.length === 0) {
    throw refusal(
      skippedLines[0] ?? 1,
      'no plot lists its points. Use \\addplot coordinates or an inline table.',
    );
  }

  const [xLabel, yLabel, title] = ['xlabel', 'ylabel', 'title'].map((key) => optionText(source, key));
  const columns = plots.flatMap(({ name, pairs }) => [
    { name: xLabel || 'x', cells: pairs.map(([x]) => x) },
    { name, heading: yLabel, cells: pairs.map(([, y]) => y) },
  ]);
  return {
    tables: [{ columns }],
    remarks: [title, ...(text.match(/^%.*/gm) ?? [])],
    notes: leftOut('plot', 'of a formula, another file or upper bounds', skippedLines),
  };
}

function optionText(source: string, key: string): string {
  const rest = new RegExp(`\\b${key}\\s*=(.{0,300})`, 'i').exec(source)?.[1] ?? '';
  const [value] = splitList(rest);
  // The last option runs into the bracket that closes the list.
  return plainText(value.startsWith('{') ? (groupAt(value, 0)?.text ?? value) : value.split(']')[0]);
}

function readPairs(reader: ArgumentReader): Pair[] | null {
  const kind = reader.word();
  if (kind !== 'coordinates' && kind !== 'table') return null;
  const options = parseOptions(reader.group('['));
  const line = reader.line;
  const data = reader.group('{');
  return kind === 'table' ? tablePairs(data, line, options) : coordinatePairs(data, line);
}
