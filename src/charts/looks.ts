import type { SchemeKey } from '../model/schemes/schemes';

export type Shape = 'circle' | 'square' | 'triangle' | 'diamond' | 'star' | 'cross' | 'wye' | 'hourglass';

export interface Look {
  /** The name of a colour in the theme. */
  colour: SchemeKey | 'ink' | 'muted' | 'faint' | `pin-${number}`;
  shape: Shape | null;
  /** Empty for a solid line; null for no line. */
  dash: string | null;
  width?: number;
  hollow?: boolean;
  /** Its markers stand out among the others. */
  isLarge?: boolean;
  /** For an area: how strongly it is filled, from 0 to 1. */
  shade?: number;
}

export const schemeLooks: Record<SchemeKey, Look> = {
  'ee-hssk': { colour: 'ee-hssk', shape: 'circle', dash: '' },
  gssk: { colour: 'gssk', shape: 'square', dash: '7 3' },
  hssk: { colour: 'hssk', shape: 'triangle', dash: '10 3 2 3' },
  qam: { colour: 'qam', shape: 'diamond', dash: '4 3' },
  ssk: { colour: 'ssk', shape: 'cross', dash: '12 4' },
  sm: { colour: 'sm', shape: 'star', dash: '2 3' },
  gsm: { colour: 'gsm', shape: 'wye', dash: '6 2 2 2 2 2' },
  qsm: { colour: 'qsm', shape: 'triangle', dash: '3 5' },
  alamouti: { colour: 'alamouti', shape: 'hourglass', dash: '1 3 8 3' },
  custom: { colour: 'custom', shape: 'star', dash: '' },
};

/** The star comes last: on an overlay, it would be taken for SM's. */
export const SHAPES: Shape[] = ['cross', 'diamond', 'square', 'triangle', 'circle', 'star'];

/** The n-th further curve of a scheme keeps its colour and dash, and takes another marker; once they run out, dots. */
export function variantLook(look: Look, n: number): Look {
  const others = SHAPES.filter((shape) => shape !== look.shape);
  return {
    ...look,
    shape: others[n % others.length],
    width: 1.2,
    dash: n < others.length ? look.dash : '1 3',
  };
}

/** A pin has a colour of its own, and its scheme's marker and dash. */
export function pinLook(scheme: SchemeKey, colour: number): Look {
  return { ...schemeLooks[scheme], colour: `pin-${colour}`, width: 1.5 };
}

export function colourOf({ colour }: Pick<Look, 'colour'>): string {
  return `var(--${colour})`;
}
