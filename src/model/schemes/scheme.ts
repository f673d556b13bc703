import type { Design, DesignSpec } from './design';

/** The settings that can affect a design, by the keys that users type. `rate` stands for `power` too. */
export const SETTINGS_OF_A_SCHEME = [
  'nt',
  'rf',
  'dmin',
  'rate',
  'mapping',
  'code',
  'sets',
  'order',
  'constellation',
  'streams',
  'symbols',
  'shaping',
] as const;

export type SchemeSetting = (typeof SETTINGS_OF_A_SCHEME)[number];

export type QamChoice = Pick<DesignSpec, 'qamOrder' | 'streams'>;

/** All that the rest of the program knows about a scheme. */
export interface Scheme {
  name: string;
  /** One plain sentence, for the glossary. */
  meaning: string;
  /** Only these settings change its design. Cache keys, labels and controls follow from this list. */
  reads: readonly SchemeSetting[];
  /** Whether its one stream goes out on two antennas, by Alamouti's code. */
  isAlamouti?: boolean;
  /** Throws `Infeasible`. */
  build(spec: DesignSpec): Design;
  /** Throws exactly when `build` does. Given where it is much faster than building. */
  check?(spec: DesignSpec): unknown;
  /** Given by the schemes that send QAM points, whose rate follows from the points and not from a target. */
  qam?: {
    /** The name with its points, such as "2-stream 8-QAM". */
    label(choice: QamChoice & Pick<DesignSpec, 'constellation'>): string;
    /** The least order that carries `bits`, for each number of streams that can. The usual choice is first. */
    choicesFor(bits: number, txAntennas: number): QamChoice[];
  };
}
