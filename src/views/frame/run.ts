import { count } from '../../charts/format';
import { payloadBits, snrPerAntenna } from '../../model/conditions';
import { System } from '../../model/simulation/system';
import { ReplayableRadio } from '../../model/replay/replayableRadio';
import { mirrorMistakes, mistakesFor } from '../../model/replay/mistakes';
import { randomBits, transmit, type Transmission, type Verdict } from '../../model/replay/transmission';
import { comparisonOf } from '../../settings/comparisons';
import { curveSpecOf } from '../../settings/curve';
import type { Display } from '../../settings/display';
import { EBN0_LIMITS } from '../../settings/ebN0';
import { designOf } from '../../settings/feasibility';
import { attempt, Refusal } from '../../settings/refusal';
import type { Settings } from '../../settings/settings';
import { textToBits } from './message';

/** What decides a run; the position in it does not. */
export type RunKeys = Pick<Display, 'source' | 'text' | 'bits' | 'run-ebn0' | 'force'>;

export interface FrameRun {
  radio: ReplayableRadio;
  message: Uint8Array;
  forced: ReadonlyMap<number, number>;
  transmission: Transmission;
  /** The same message by GSSK, where that exists and is something else. */
  gssk: { transmission: Transmission; system: System } | null;
}

/** What each panel of the view draws from. */
export interface RunInFocus {
  settings: Settings;
  run: FrameRun;
  /** The place of the symbol in the diagram. */
  focus: number;
}

const LONGEST_FRAME = 2000;
const LONGEST_RUN = 20_000;
const RANDOM_FRAMES = 3;

function radioOf(settings: Settings, ebN0Db: number): ReplayableRadio {
  const { conditions } = curveSpecOf({ ...settings, method: 'auto' });
  const system = new System(designOf(settings), conditions);
  return new ReplayableRadio(system, snrPerAntenna(system.design, conditions, ebN0Db), settings.seed);
}

function messageOf({ source, text, bits }: RunKeys, { conditions }: System, seed: number): Uint8Array {
  if (source === 'random')
    return randomBits(
      payloadBits(conditions) * (conditions.codedFrames === null ? RANDOM_FRAMES : 1),
      `${seed} message`,
    );
  return source === 'text' ? textToBits(text) : Uint8Array.from(bits, Number);
}

/** The run of the chosen scheme alone. Throws a `Refusal`. */
function runAlone(settings: Settings, keys: RunKeys): Omit<FrameRun, 'gssk'> {
  if (settings.frame > LONGEST_FRAME)
    throw new Refusal(`this view draws frames of at most ${count(LONGEST_FRAME)} bits.`, [{ frame: 100 }]);
  const radio = radioOf(settings, keys['run-ebn0']);
  const { conditions, constellation } = radio.system;
  const message = messageOf(keys, radio.system, settings.seed);
  const sentBits =
    Math.max(1, Math.ceil(message.length / payloadBits(conditions))) *
    conditions.frameBits *
    (conditions.codedFrames ?? 1);
  if (sentBits > LONGEST_RUN)
    throw new Refusal(
      `this run would take ${count(sentBits)} bits, and this view follows at most ${count(LONGEST_RUN)}.`,
      [{ frame: 100, depth: 20 }],
    );

  const pairs = keys.force.map((pair) => pair.split(':').map(Number));
  const forced = new Map(
    pairs
      .filter(([, symbol]) => symbol < constellation.code.size)
      .map(([position, symbol]) => [position, symbol]),
  );
  return { radio, message, forced, transmission: transmit(radio, message, forced) };
}

/** Throws a `Refusal`. */
export function runFrames(settings: Settings, keys: RunKeys): FrameRun {
  const { radio, message, forced, transmission } = runAlone(settings, keys);
  const beside =
    settings.scheme === 'gssk'
      ? null
      : attempt(() => radioOf(comparisonOf(settings, 'gssk'), keys['run-ebn0']));
  if (!beside || beside instanceof Refusal) return { radio, message, forced, transmission, gssk: null };
  const unforced = transmit(beside, message, new Map());
  const mirrored = mirrorMistakes(transmission, radio.system, forced, unforced, beside.system);
  return {
    radio,
    message,
    forced,
    transmission,
    gssk: {
      transmission: mirrored.size > 0 ? transmit(beside, message, mirrored) : unforced,
      system: beside.system,
    },
  };
}

export function writeForced(forced: ReadonlyMap<number, number>): string[] {
  return [...forced].map((pair) => pair.join(':'));
}

/** A change that gives a frame the verdict: Eb/N0 rises until one comes through clean, and errors are forced on it. */
export function findExample(
  settings: Settings,
  keys: RunKeys,
  verdict: Verdict,
): Pick<Display, 'run-ebn0' | 'force' | 'at'> | null {
  for (let ebN0Db = keys['run-ebn0']; ebN0Db <= EBN0_LIMITS.max; ebN0Db += 3) {
    const { transmission, radio } = runAlone(settings, { ...keys, 'run-ebn0': ebN0Db, force: [] });
    const clean = transmission.frames.filter(({ sent, decided }) =>
      sent.every((symbol, i) => symbol === decided[i]),
    );
    if (clean[0] !== transmission.frames[0]) continue;
    if (verdict === 'right') return { 'run-ebn0': ebN0Db, force: [], at: null };
    for (const frame of clean.slice(0, 20)) {
      const forced = mistakesFor(radio.system, frame, verdict);
      if (forced) return { 'run-ebn0': ebN0Db, force: writeForced(forced), at: null };
    }
    return null;
  }
  return null;
}

/** The symbol in the diagram: the one reached; at the end, the last one forced, or else the first mistaken. */
export function focusOf({ transmission, forced }: FrameRun, at: number | null): number {
  if (at !== null) return Math.min(at, transmission.length - 1);
  const mistaken = transmission.frames.flatMap(({ position, sent, decided }) =>
    sent.flatMap((symbol, i) => (symbol === decided[i] ? [] : [position + i])),
  );
  return [...forced.keys()].findLast((position) => mistaken.includes(position)) ?? mistaken[0] ?? 0;
}
