import { readFileSync, statSync } from 'node:fs';
import { UnreadableFile } from '../files/curves/curveFile';
import { checkSize, readCurves } from '../files/curves/readCurves';
import { countOf } from '../model/countOf';
import { Refusal } from '../settings/refusal';
import { readArguments } from './arguments';
import { textTable } from './textTable';

export function curvesCommand(args: string[]): string {
  const { flags, positionals } = readArguments(args, { valued: [], switches: ['json'], positionals: 1 });
  if (positionals.length === 0) throw new Refusal('curves needs a file: ssk-explorer curves FILE.');
  const { curves, notes } = read(positionals[0]);
  if (flags.has('json')) return `${JSON.stringify({ curves, notes }, null, 2)}\n`;
  const tables = curves.map(
    ({ name, points }) =>
      `${name} (${countOf(points.length, 'point')})\n${textTable(
        points.map((point) => point.map(String)),
        '  ',
      )}`,
  );
  // A file's control characters must not drive the terminal.
  return `${[...tables, ...notes].join('\n\n').replaceAll(/(?!\n)\p{Cc}/gu, '\ufffd')}\n`;
}

function read(path: string): ReturnType<typeof readCurves> {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new UnreadableFile('This is a folder; name a file in it.');
    checkSize(stats.size);
    return readCurves(readFileSync(path));
  } catch (error) {
    if (error instanceof UnreadableFile) throw new Refusal(`${path}: ${error.message}`);
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new Refusal(
      `${path}: ${error.code === 'ENOENT' ? 'there is no such file' : `it cannot be opened (${String(error.code)})`}.`,
    );
  }
}
