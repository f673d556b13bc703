import { expect, test } from 'vitest';
import { displayTable } from './display';
import { describeDefault } from './keyTable';
import { settingTable } from './settings';

function rowsOf(table) {
  const rows = Object.entries(table).map(
    ([name, key]) => `| \`${name}\` | ${key.help} | ${key.field.values} | ${describeDefault(key)} |`,
  );
  return ['| Key | Meaning | Values | Default |', '|---|---|---|---|', ...rows].join('\n');
}

test('the settings page of the docs is what the tables say', async () => {
  await expect(`# Settings

\`npx vitest run src/settings -u\` writes this page from the tables in \`src/settings\`.

## The design, its transmission and the simulation

Each is a key of a [link](links.md) and a flag of the [command](command.md).

${rowsOf(settingTable)}

## What is on the screen

Each is a key of a link. Those that change a result are flags too, of \`sweep\`, \`tradeoffs\` or \`simulate --all\`; \`ssk-explorer --help\` lists them by command.

${rowsOf(displayTable)}
`).toMatchFileSnapshot('../../docs/settings.md');
});
