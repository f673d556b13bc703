import { ArgumentReader } from './argumentReader';
import { buildCurves, type Series } from './buildCurves';
import type { CurveFile } from './curveFile';
import { countOf } from '../../model/countOf';
import { lineList, refusal } from './messages';
import { guessAxes } from './names';
import { coordinatePairs, tablePairs } from './plotData';
import { parseOptions, plainText, removeComments, splitList } from './texSource';

const COMMAND =
  /\\(addplot|addlegendentry|addlegendimage|legend|begin\{\w*axis\})(?![a-z])|legend entries\s*=|\n/gi;

/** Reads the `\addplot` commands of a pgfplots figure; null for any other file. */
export function readPgfplots(text: string): CurveFile | null {
  if (!/\\addplot\s*(\+|\[|\{|coordinates|table|file)/i.test(text)) return null;
  const source = removeComments(text);
  const series: Series[] = [];
  const skippedLines: number[] = [];
  // Within an axis, the nth legend entry names the nth plot that is not forgotten.
  const axes: { listed: (Series | null)[]; entries: string[] }[] = [{ listed: [], entries: [] }];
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
      if (plot) series.push(plot);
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
  if (series.length === 0) {
    throw refusal(
      skippedLines[0] ?? 1,
      'no plot lists its points. Use \\addplot coordinates or an inline table.',
    );
  }

  const { curves, notes } = buildCurves(series);
  if (skippedLines.length > 0) {
    const plots = countOf(skippedLines.length, 'plot');
    notes.push(`Left out ${plots} of a formula, another file or upper bounds (${lineList(skippedLines)}).`);
  }
  const label = (key: string): string => new RegExp(`\\b${key}\\s*=([^\\n,]*)`, 'i').exec(source)?.[1] ?? '';
  const titles = [label('title'), ...curves.map((curve) => curve.name), ...(text.match(/^%.*/gm) ?? [])];
  return { curves, notes, guess: guessAxes(label('xlabel'), [label('ylabel')], titles) };
}

function readPairs(reader: ArgumentReader): Series['pairs'] | null {
  const kind = reader.word();
  if (kind !== 'coordinates' && kind !== 'table') return null;
  const options = parseOptions(reader.group('['));
  const line = reader.line;
  const data = reader.group('{');
  return kind === 'table' ? tablePairs(data, line, options) : coordinatePairs(data, line);
}
