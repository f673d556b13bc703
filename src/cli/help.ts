import { describeDefault, keysOf } from '../settings/keyTable';
import { settingTable } from '../settings/settings';
import { DEFAULT_HOST, DEFAULT_PORT } from './serve';

export function help(): string {
  const settings = keysOf(settingTable).map((name) => {
    const key = settingTable[name];
    return `  ${`--${name}`.padEnd(14)}${key.help}\n${' '.repeat(16)}Takes ${key.field.values}. Default: ${describeDefault<unknown>(key)}.`;
  });
  return `Usage:
  ssk-explorer [serve] [--port N] [--host H]      serve the app (default ${DEFAULT_HOST}:${DEFAULT_PORT})
  ssk-explorer design   [--KEY VALUE …] [--link URL] [--json | --csv]
  ssk-explorer simulate [--KEY VALUE …] [--link URL] [--json | --csv] [--workers N]
  ssk-explorer curves FILE [--x COLUMN] [--y COLUMN,…] [--by COLUMN,…] [--json]
                                                  show the curves in a file; the flags name its columns of
                                                  x, error rates and labels, by name or by number from 1

Settings (flags go on top of --link):
${settings.join('\n')}
`;
}
