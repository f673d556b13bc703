import { group, range } from 'd3';
import { textCell } from '../cell';
import { checkCellCount, checkPointCount } from '../limits';
import { cellOf, heightOf, type Table } from '../table';

/** Stacks the tables that have the same columns, so that a role is given once. Their titles become a column. */
export function stackAlike(tables: Table[]): Table[] {
  const alike = group(tables, ({ columns }) => JSON.stringify(columns, ['name', 'headings']));
  const stacked = [...alike.values()].map(stack);
  for (const { columns } of stacked) {
    checkPointCount(heightOf(columns));
    checkCellCount(heightOf(columns) * columns.length);
  }
  return stacked;
}

function stack(tables: Table[]): Table {
  if (tables.length === 1) return tables[0];
  const rowsOf = tables.map(({ columns }) => range(heightOf(columns)));
  const columns = tables[0].columns.map((column, at) => ({
    ...column,
    cells: tables.flatMap((table, index) => rowsOf[index].map((row) => cellOf(table.columns[at], row))),
  }));
  const namesakes = group(tables, ({ title }) => title);
  const cells = tables.flatMap(({ title }, index) => {
    const isDistinct = title && namesakes.get(title)?.length === 1;
    return rowsOf[index].map(() => textCell(isDistinct ? title : `${title || 'Curve'} ${index + 1}`));
  });
  const titles = tables.slice(1).some((table) => table.mayContinue) ? 'mayContinue' : 'separate';
  return { ...tables[0], title: '', columns: [...columns, { name: 'Table', titles, cells }] };
}
