import { constellationOf, type Constellation } from '../alphabets/constellation';
import { buildChannel } from '../channels/buildChannel';
import type { Channel } from '../channels/channel';
import type { Conditions } from '../conditions';
import type { Design } from '../schemes/design';
import { implicitAlphabet, listedAlphabet, type Alphabet } from './alphabet';

/** All of a simulation that does not depend on Eb/N0. Each part is built when it is first needed. */
export class System {
  readonly design: Design;
  readonly conditions: Conditions;
  readonly channel: Channel;
  private listing: Constellation | undefined;
  private listed: Alphabet | undefined;
  private implicit: Alphabet | undefined;

  constructor(design: Design, conditions: Conditions) {
    this.design = design;
    this.conditions = conditions;
    this.channel = buildChannel(conditions.channel, conditions.rxAntennas);
  }

  /** For a listable design only. */
  get constellation(): Constellation {
    return (this.listing ??= constellationOf(this.design));
  }

  /** A design that has no rule is listed, whatever is asked for. */
  alphabet(form: AlphabetForm): Alphabet {
    const { design, conditions } = this;
    if (form === 'implicit' && design.rule)
      return (this.implicit ??= implicitAlphabet(design, design.rule, conditions));
    return (this.listed ??= listedAlphabet(design, this.constellation, conditions));
  }
}

export type AlphabetForm = 'listed' | 'implicit';
