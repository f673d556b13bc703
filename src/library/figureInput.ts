import type { Display } from '../settings/display';
import { readOverlay } from '../settings/overlays';
import type { Scene } from '../settings/permalink';
import { MOST_PINS, readPin } from '../settings/pins';
import { Refusal } from '../settings/refusal';
import { requireRecord, textOf } from './plainInput';
import type { RunOptions } from './runOptions';
import { displayFrom, pairsOf } from './settingsInput';

/** The keys of a link that say which curves a figure has, and those that say what the error plot draws of them. */
export const FIGURE_KEYS = ['compare', 'rivals', 'hide'] as const;
export const ERROR_PLOT_KEYS = ['metric', 'level', 'floor', 'bounds', 'arq'] as const;

type Texts = string | readonly string[];

/** With `all`, the keys of a link that give a figure its further curves. Pins and overlays are spelt as in a link. */
export type FigureInput = { all?: boolean; pin?: Texts; overlay?: Texts } & Partial<
  Pick<Display, (typeof FIGURE_KEYS | typeof ERROR_PLOT_KEYS)[number]>
>;

/** Whether a call asks for the whole figure, among its settings or its options, and its settings without that. */
export function splitOffAll<Input extends FigureInput>(
  given: Input,
  options: RunOptions | null,
): { isAll: boolean; input: Omit<Input, 'all'> } {
  requireRecord(given, 'settings', '{ nt: 5, rate: 3 }');
  const { all = options?.all ?? false, ...input } = given;
  if (typeof all !== 'boolean') throw new Refusal('all must be true or false.');
  const further = [...FIGURE_KEYS, 'pin'].find((name) => Object.hasOwn(input, name));
  if (further && !all) throw new Refusal(`${further} gives further curves, so it needs all.`);
  return { isAll: all, input };
}

/** The figure that the keys in `names` describe, and the rest of the input. Throws a `Refusal`. */
export function splitOffFigure(
  { pin = [], overlay = [], ...input }: FigureInput,
  names: readonly (keyof Display)[],
): { figure: Omit<Scene, 'settings'>; rest: object } {
  const keysWhere = (areNamed: boolean): object =>
    Object.fromEntries(
      Object.entries(input).filter(([name]) => names.some((each) => each === name) === areNamed),
    );
  const pins = [pin ?? []].flat().map((text) => readPin(textOf('pin', text)));
  const problem = pins.flatMap(({ problems }) => problems).at(0);
  if (problem) throw new Refusal(`${problem.cause}.`);
  if (pins.length > MOST_PINS) throw new Refusal(`a figure holds at most ${MOST_PINS} pins.`);
  const overlays = [overlay ?? []].flat().map((text) => {
    const read = readOverlay(textOf('overlay', text));
    if (!read) throw new Refusal('an overlay is damaged.');
    return read;
  });
  const { arq } = input;
  const display = displayFrom(
    pairsOf({ ...keysWhere(true), ...(typeof arq === 'boolean' && { arq: Number(arq) }) }, names),
  );
  return { figure: { display, pins: pins.map((each) => each.pin), overlays }, rest: keysWhere(false) };
}
