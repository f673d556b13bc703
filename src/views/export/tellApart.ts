import { least } from 'd3';
import { SHAPES, type Look } from '../../charts/looks';

const DASHES = ['', '7 3', '2 3', '10 3 2 3', '14 3'];

const formOf = ({ shape, dash }: Look): string => `${shape} ${dash}`;
const keyOf = (look: Look): string => `${look.colour} ${formOf(look)}`;

/** Of curves that differ in colour alone, the later ones get the least used marker, and if need be another dash. */
export function tellApart(looks: readonly Look[]): (look: Look) => Look {
  const taken = [...looks];
  const changes = new Map<string, Pick<Look, 'shape' | 'dash'>>();
  for (const [i, look] of looks.entries()) {
    const first = looks.find((other) => formOf(other) === formOf(look));
    if (first?.colour === look.colour || changes.has(keyOf(look))) continue;
    const shapes = look.shape ? SHAPES : [null];
    const forms = (look.dash === null ? [null] : [look.dash, ...DASHES])
      .flatMap((dash) => shapes.map((shape) => ({ ...look, shape, dash })))
      .filter((form) => !taken.some((other) => formOf(other) === formOf(form)));
    const form = least(forms, ({ shape }) => taken.filter((other) => other.shape === shape).length);
    if (!form) continue;
    taken[i] = form;
    changes.set(keyOf(look), { shape: form.shape, dash: form.dash });
  }
  return (look) => ({ ...look, ...changes.get(keyOf(look)) });
}
