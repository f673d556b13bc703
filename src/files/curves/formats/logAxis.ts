import { group, least } from 'd3';
import { isNumber } from '../cell';
import { namesRate, tagOf, xRank } from '../names';
import type { Field } from './logFields';

export type IsX = (field: Field) => boolean;

export const quantityOf = ({ key }: Field): string => key.toLowerCase().replace(' (db)', '');

/** x is the changing quantity with the best name, or else a lone Eb/N0 or SNR. Eb/N0 or an SNR is x too where it has points of its own. */
export function findAxis(lines: Field[][]): IsX {
  const numbers = lines.flat().filter(({ key, cell }) => key && isNumber(cell));
  const quantities = [...group(numbers, quantityOf)].flatMap(([quantity, same]) => {
    const [{ key }, { size }] = [same[0], new Set(same.map(({ cell }) => cell.value))];
    const rank = 2 * xRank(key) + Number(tagOf(key) !== '');
    return (size > 1 || rank < 4) && !namesRate(key) ? { quantity, rank, size } : [];
  });
  const changing = quantities.filter(({ size }) => size > 1);
  const best = least(changing[0] ? changing : quantities, (a, b) => a.rank - b.rank || b.size - a.size);
  const isBest: IsX = (field) => isNumber(field.cell) && quantityOf(field) === best?.quantity;
  const results = resultNames(lines, isBest);
  const snrs = new Set(changing.flatMap(({ quantity, rank }) => (rank === 0 || rank === 2 ? quantity : [])));
  return (field) => isBest(field) || (snrs.has(quantityOf(field)) && !results.has(field.name));
}

/** A result comes under one x and the next, as a title or a setting does not. An error rate may skip some. */
export function resultNames(lines: Field[][], isX: IsX): Set<string> {
  const [names, lastPoint, xs] = [new Set<string>(), new Map<string, number>(), [] as (number | null)[]];
  for (const field of lines.flatMap((fields) => [fields.find(isX) ?? [], fields].flat())) {
    const [{ name, cell }, last = NaN] = [field, lastPoint.get(field.name)];
    if (isX(field)) {
      if (cell.value !== xs.at(-1)) xs.push(cell.value);
    } else if (last === xs.length - 2 || (last >= 0 && xs[last] !== xs.at(-1) && namesRate(name)))
      names.add(name);
    else lastPoint.set(name, xs.length - 1);
  }
  // With one point, only its name tells a result.
  return xs.length === 1 ? new Set([...lastPoint.keys()].filter(namesRate)) : names;
}
