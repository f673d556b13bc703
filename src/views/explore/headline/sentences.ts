import { bitsText, fixed, gapInWords } from '../../../settings/format';

/** A drawn curve, as the legend has it. Its name is markup. */
export interface Drawn {
  name: string;
  rate: number;
  /** The Eb/N0 that it needs. Null while it has none. */
  reading: { value: number; isRough: boolean } | null;
  /** Why it will get no reading. */
  whyNone?: string | null;
}

export interface Contest {
  /** Null where the design itself is not drawn. */
  own: Drawn | null;
  /** The scheme that the paper measures its gains against, where it is among the others. */
  baseline: Drawn | null;
  others: readonly Drawn[];
}

type Read = Drawn & { reading: NonNullable<Drawn['reading']> };

const isRead = (curve: Drawn | null): curve is Read => Boolean(curve?.reading);

/** Rates that are this share apart move Eb/N0 by under 0.05 dB, which a gap rounds away. */
const SAME_RATE = 0.01;

function needed({ reading: { value, isRough } }: Read): string {
  return `$E_b/N_0$ ${isRough ? '≈' : '='} *${fixed(value, isRough ? 1 : 2)} dB*`;
}

/** The design's gaps to the baseline and to the best other curve, as markup in which `*…*` is bold. */
export function resultSentence({ own, baseline, others }: Contest, goal: string): string {
  const best =
    others
      .filter(isRead)
      .toSorted((a, b) => a.reading.value - b.reading.value)
      .at(0) ?? null;
  const compared = [...new Set([baseline, best])].filter(isRead);
  const rates = [own, ...compared].flatMap((curve) => curve?.rate ?? []);
  const isUnequal = Math.max(...rates) > Math.min(...rates) * (1 + SAME_RATE);
  const name = (curve: Drawn): string => curve.name + (isUnequal ? ` (${bitsText(curve.rate)})` : '');

  if (!isRead(own)) {
    const winner = best && `${name(best)} needs ${others.length > 1 ? 'the least, ' : ''}${needed(best)}`;
    if (own?.whyNone)
      return `${name(own)} has *no reading at ${goal}*: ${own.whyNone}.${winner ? ` ${winner}.` : ''}`;
    if (own) return `For ${goal}, ${name(own)} needs *… dB*.`;
    return winner ? `For ${goal}, ${winner}.` : `No curve that is drawn has a reading at ${goal}.`;
  }
  const gaps = compared.map((other, i) => {
    const gap = gapInWords(
      own.reading.value - other.reading.value,
      own.reading.isRough || other.reading.isRough,
    );
    return `*${gap}* ${i === 0 ? 'energy per bit ' : ''}${gap.includes('dB') ? 'than' : 'as'} ${name(other)}`;
  });
  return `For ${goal}, ${name(own)} needs ${gaps.join(', and ') || needed(own)}.`;
}
