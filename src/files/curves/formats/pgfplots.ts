import { matchAt } from '../../printouts/source';
import { leftOut, refusal } from '../messages';
import type { Contents } from '../table';
import { coordinatePairs, tablePairs, type Pair } from './plotData';
import { groupAt, parseOptions, plainText, splitList } from './texSource';

const COMMAND =
  /\\(addplot|addlegendentry|addlegendimage|legend|begin\{\w*axis\})(?![a-z])|legend entries\s*=/gi;

/** Two columns for each `\addplot` of a pgfplots figure; null for any other file. */
export function readPgfplots(text: string): Contents | null {
  if (!/\\addplot\s*(\+|\[|\{|coordinates|table|file)/i.test(text)) return null;
  const source = text.replace(/(\\.)|%.*/g, '$1');
  const plots: { pairs: Pair[]; legend: string[]; place: number }[] = [];
  const skipped: number[] = [];
  // Within an axis, the nth legend entry names the nth plot that is not forgotten.
  let [legend, listed]: [string[], number] = [[], 0];
  let [at, line] = [0, 1];
  const moveTo = (end: number): void => {
    for (; at < end; at++) if (source[at] === '\n') line++;
  };
  const take = (pattern: RegExp): string => {
    const found = matchAt(pattern, source, at)?.[0] ?? '';
    moveTo(at + found.length);
    return found.trim().toLowerCase();
  };
  /** Empty where no such argument comes next. */
  const argument = (opener: '[' | '{'): string => {
    take(/[\s+]*/y);
    const group = source[at] === opener ? groupAt(source, at) : { text: '', end: at };
    if (!group) throw refusal(line, `“${opener}” is never closed. Copy the whole command.`);
    moveTo(group.end);
    return group.text;
  };

  for (const { 0: whole, 1: name = 'legend', index } of source.matchAll(COMMAND)) {
    if (index < at) continue;
    moveTo(index + whole.length);
    const [command, firstLine] = [name.toLowerCase(), line];
    if (command.startsWith('begin')) [legend, listed] = [[], 0];
    else if (command === 'addlegendimage') listed++;
    else if (command === 'addplot') {
      const style = parseOptions(argument('['));
      const place = style.has('forget plot') ? -1 : listed++;
      if (take(/\s*plot/iy)) argument('[');
      const kind = take(/\s*(coordinates|table)/iy);
      const options = parseOptions(argument('['));
      take(/\s*/y);
      const [dataLine, data] = [line, argument('{')];
      if (!kind || style.has('upper bound')) skipped.push(firstLine);
      else {
        const pairs =
          kind === 'table' ? tablePairs(data, dataLine, options) : coordinatePairs(data, dataLine);
        plots.push({ pairs, legend, place });
      }
    } else {
      argument('[');
      const list = argument('{');
      for (const entry of command === 'legend' ? splitList(list) : [list]) legend.push(plainText(entry));
    }
  }
  if (plots.length === 0)
    throw refusal(skipped[0] ?? 1, 'no plot lists its points. Use \\addplot coordinates or an inline table.');

  const [xLabel, yLabel, title] = ['xlabel', 'ylabel', 'title'].map((key) => optionText(source, key));
  const columns = plots.flatMap((plot) => [
    { name: xLabel || 'x', cells: plot.pairs.map(([x]) => x) },
    { name: plot.legend[plot.place] ?? '', headings: [yLabel], cells: plot.pairs.map(([, y]) => y) },
  ]);
  const notes = leftOut('plot', 'of a formula, another file or upper bounds', skipped);
  return { tables: [{ columns }], remarks: [title, ...(text.match(/^%.*/gm) ?? [])], notes };
}

function optionText(source: string, key: string): string {
  const [value] = splitList(new RegExp(`\\b${key}\\s*=(.{0,300})`, 'i').exec(source)?.[1] ?? '');
  // The last option runs into the bracket that closes the list.
  return plainText(value.startsWith('{') ? (groupAt(value, 0)?.text ?? value) : value.split(']')[0]);
}
