import { payloadBits } from '../../model/conditions';
import { countOf, withCommas } from '../../model/countOf';
import { textToBits } from '../../model/replay/message';
import { mirrorForcedErrors } from '../../model/replay/forcedErrors';
import { randomBits, type Transmission } from '../../model/replay/transmission';
import { isListable, type Design } from '../../model/schemes/design';
import { buildDesign } from '../../model/schemes/schemes';
import { baselineOf } from '../../settings/comparisons';
import { curveSpecOf, type CurveSpec } from '../../settings/curve';
import type { Display } from '../../settings/display';
import { designOf } from '../../settings/feasibility';
import { attempt, Refusal } from '../../settings/refusal';
import type { Settings } from '../../settings/settings';
import { tooManySymbols } from '../../settings/tooManySymbols';
import type { Pool } from '../pool';
import { sendMessage } from './sendMessage';

/** The keys that decide what the Frame view sends. The position reached is not among them. */
export type FrameKeys = Pick<Display, 'source' | 'text' | 'bits' | 'run-ebn0' | 'force'>;

/** A message, and how it is to be sent. */
export interface FrameRequest {
  settings: Settings;
  curve: CurveSpec;
  design: Design;
  ebN0Db: number;
  message: Uint8Array;
  forced: ReadonlyMap<number, number>;
}

export interface FrameRun extends FrameRequest {
  transmission: Transmission;
  /** The same message by GSSK, where that exists and is another scheme. */
  gssk: { transmission: Transmission; design: Design } | null;
}

const LONGEST_FRAME = 2000;
const MOST_SENT_BITS = 20_000;
const RANDOM_FRAMES = 3;

function messageBits({ source, text, bits }: FrameKeys, { conditions, seed }: CurveSpec): Uint8Array {
  if (source !== 'random') return source === 'text' ? textToBits(text) : Uint8Array.from(bits, Number);
  const pieces = conditions.codedFrames === null ? RANDOM_FRAMES : 1;
  return randomBits(pieces * payloadBits(conditions), `${seed} message`);
}

/** Throws a `Refusal` for what the Frame view cannot follow. */
export function frameRequestOf(settings: Settings, keys: FrameKeys): FrameRequest {
  if (settings.frame > LONGEST_FRAME)
    throw new Refusal(`this view draws frames of at most ${countOf(LONGEST_FRAME, 'bit')}.`, [
      { frame: 100 },
    ]);
  const design = designOf(settings);
  if (!isListable(design)) throw tooManySymbols(settings, design, 'for this view', isListable);
  const curve = curveSpecOf({ ...settings, method: 'auto' });
  const { conditions } = curve;
  const message = messageBits(keys, curve);
  const pieces = Math.max(1, Math.ceil(message.length / payloadBits(conditions)));
  const sentBits = pieces * conditions.frameBits * (conditions.codedFrames ?? 1);
  if (sentBits > MOST_SENT_BITS) {
    const limit = withCommas.format(MOST_SENT_BITS);
    throw new Refusal(
      `this run would take ${countOf(sentBits, 'bit')}, and this view follows at most ${limit}.`,
      [{ frame: 100, depth: 20 }],
    );
  }
  const forced = new Map(
    keys.force
      .map((pair) => pair.split(':').map(Number))
      .filter(([, symbol]) => symbol < design.size)
      .map(([position, symbol]) => [position, symbol]),
  );
  return { settings, curve, design, ebN0Db: keys['run-ebn0'], message, forced };
}

export function writeForced(forced: ReadonlyMap<number, number>): string[] {
  return [...forced].map((pair) => pair.join(':'));
}

function baselineCurve(settings: Settings): CurveSpec | null {
  const baseline = baselineOf(settings);
  const curve = attempt(() => baseline && curveSpecOf({ ...baseline, method: 'auto' }));
  return curve && !(curve instanceof Refusal) && isListable(buildDesign(curve.scheme)) ? curve : null;
}

/** Sends the message by the chosen scheme and by GSSK, which gets each forced error at the same bit. */
export async function runFrames(
  pool: Pool,
  request: FrameRequest,
  signal: AbortSignal,
  onProgress?: (share: number) => void,
): Promise<FrameRun> {
  const { settings, curve, design, ebN0Db, message, forced } = request;
  const baseline = baselineCurve(settings);
  const send = (each: CurveSpec, done: number): ReturnType<typeof sendMessage> =>
    sendMessage(pool, each, ebN0Db, message, signal, (share) =>
      onProgress?.((done + share) / (baseline ? 2 : 1)),
    );
  const transmission = (await send(curve, 0))(forced);
  if (!baseline) return { ...request, transmission, gssk: null };
  const [byGssk, gsskDesign] = [await send(baseline, 1), buildDesign(baseline.scheme)];
  const mirrored = mirrorForcedErrors(transmission, design, forced, byGssk(new Map()), gsskDesign);
  return { ...request, transmission, gssk: { transmission: byGssk(mirrored), design: gsskDesign } };
}

/** The place of the symbol to draw: the one reached; at the end, the last one forced, or else the first mistaken. */
export function focusOf({ transmission, forced }: FrameRun, at: number | null): number {
  if (at !== null) return Math.min(at, transmission.length - 1);
  const mistaken = transmission.frames.flatMap(({ position, sent, decided }) =>
    sent.flatMap((symbol, i) => (symbol === decided[i] ? [] : [position + i])),
  );
  return [...forced.keys()].findLast((position) => mistaken.includes(position)) ?? mistaken[0] ?? 0;
}
