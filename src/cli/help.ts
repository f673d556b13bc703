import { ERROR_PLOT_KEYS, FIGURE_KEYS } from '../library/figureInput';
import { TRADEOFFS_KEYS } from '../library/tradeoffs';
import { displayTable, type Display } from '../settings/display';
import { HARDWARE_KEYS, hardwareKeys } from '../settings/hardwareKeys';
import { describeDefault, keysOf, type Key } from '../settings/keyTable';
import { settingTable } from '../settings/settings';
import { SWEEP_KEYS } from '../settings/sweepKeys';
import { DEFAULT_HOST, DEFAULT_PORT } from './serve';

function describeFlag(name: string, key: Key<unknown>): string {
  return `  ${`--${name} `.padEnd(14)}${key.help}\n${' '.repeat(16)}Takes ${key.field.values}. Default: ${describeDefault(key)}.`;
}

export function help(): string {
  const settings = keysOf(settingTable).map((name) => describeFlag(name, settingTable[name]));
  const [ofSweep, ofTradeoffs, ofHardware] = [SWEEP_KEYS, TRADEOFFS_KEYS]
    .map((names): (keyof Display)[] => names.filter((name) => !Object.hasOwn(hardwareKeys, name)))
    .concat([HARDWARE_KEYS])
    .map((names) => names.map((name) => describeFlag(name, displayTable[name])));
  return `Usage:
  ssk-explorer [serve] [--port N] [--host H]      serve the app (default ${DEFAULT_HOST}:${DEFAULT_PORT})
  ssk-explorer design   [--KEY VALUE …] [--link URL] [--json | --csv]
  ssk-explorer simulate [--KEY VALUE …] [--link URL] [--all] [--json | --csv] [--workers N]
  ssk-explorer sweep    [--vary KEY] [--values LIST] [--measure M] [--metric ser] [--level 1e-3]
                        [--KEY VALUE …] [--link URL] [--all] [--json | --csv] [--workers N]
  ssk-explorer tradeoffs [--rate R] [--nr N] [--need-nt N] [--need-rf M] [--need-metric ser] [--need-level 1e-3]
                        [--need-cost radiated] [--need-code none] [--KEY VALUE …] [--link URL] [--json | --csv] [--workers N]
  ssk-explorer curves FILE [--x COLUMN | --x 0:2:10 | --x [0,2,5]] [--y COLUMN,…] [--by COLUMN,…] [--json]
                                                  show the curves in a file; the flags name its columns of
                                                  x, error rates and labels, by name or by number from 1;
                                                  a range or a list in brackets gives x itself, in dB

Ctrl-C ends simulate or sweep early, and prints the results so far.

Your own alphabet, for design, simulate, sweep and tradeoffs:
  --alphabet FILE  One symbol on each row: 0 and 1, or complex numbers as MATLAB or NumPy print them.
                   The same as --scheme custom --symbols …
  --alphabet-as rows|columns|iq|indices
                   Read a symbol from each row or each column, from pairs of I and Q columns, or from the
                   numbers of its active antennas. Needed where a file can be read in several ways.

Settings (flags go on top of --link):
${settings.join('\n')}

For sweep (error and information need one --ebn0, unless that varies):
${ofSweep.join('\n')}

With --all, simulate and sweep give every curve that the page draws:
  --pin         A further curve, as in a link: 'nt:8;rice:5;name:Mine'. It may come several times.
${FIGURE_KEYS.map((name) => describeFlag(name, displayTable[name])).join('\n')}
  With it, simulate also takes a link's ${ERROR_PLOT_KEYS.map((name) => `--${name}`).join(', ')}.

For tradeoffs, which always charges borrowed bits:
${ofTradeoffs.join('\n')}

The hardware, for the joules of sweep and tradeoffs:
${ofHardware.join('\n')}
`;
}
