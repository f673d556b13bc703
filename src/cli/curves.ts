import { checkSize } from '../files/curves/limits';
import { readCurves, type CurveOptions, type CurvesReport } from '../library/readCurves';
import { countOf } from '../model/countOf';
import { Refusal } from '../settings/refusal';
import { readArguments } from './arguments';
import { bytesOf, withFileName } from './inputFile';
import { textTable } from './textTable';

export async function curvesCommand(args: string[]): Promise<string> {
  const { flags, positionals } = readArguments(args, {
    valued: ['x', 'y', 'by'],
    switches: ['json'],
    positionals: 1,
  });
  if (positionals.length === 0) throw new Refusal('curves needs a file: ssk-explorer curves FILE.');
  const [path] = positionals;
  const { curves, notes } = await read(path, { x: flags.get('x'), y: flags.get('y'), by: flags.get('by') });
  if (flags.has('json')) return `${JSON.stringify({ curves, notes }, null, 2)}\n`;
  const tables = curves.map(({ name, points }) => {
    const rows = points.map((point) => point.map(String));
    return `${name} (${countOf(points.length, 'point')})\n${textTable(rows, '  ')}`;
  });
  // A file's control characters must not drive the terminal.
  return `${[...tables, ...notes].join('\n\n').replaceAll(/(?!\n)\p{Cc}/gu, '\ufffd')}\n`;
}

async function read(path: string, options: CurveOptions): Promise<CurvesReport> {
  try {
    return await readCurves(bytesOf(path, checkSize), options);
  } catch (error) {
    throw withFileName(path, error);
  }
}
