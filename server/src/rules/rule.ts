import type { Problem } from '../../../shared/src/problem.js';
import type { Reading } from '../datatypes/reading.js';
import type { SimpleType } from '../datatypes/simple-type.js';
import type { Demand } from '../typing/demands.js';

/** The check of one kind of demand. */
export interface Rule<Name extends Demand['rule']> {
  /** Makes the fast path. Without it, every value is handed to `check`. */
  screener?(demand: DemandFor<Name>): DemandScreen;
  check(demand: DemandFor<Name>, value: ValidValue): Breach | undefined;
}

type DemandFor<Name extends Demand['rule']> = Demand & { readonly rule: Name };

/** Given a valid literal without the white space around it: true if it surely meets the demand. Allocates nothing. */
export type DemandScreen = (codes: Uint8Array, start: number, end: number) => boolean;

export interface ValidValue {
  /** Without the white space around it. */
  readonly text: string;
  /** The type that it is valid for. A schema may have given one that is wider than the format's own. */
  readonly type: SimpleType;
  readonly now: Date;
}

/** A demand that a value does not meet. Offsets are in its text. A fatal demand makes it an error. */
export interface Breach extends Problem {
  /**
   * What the value may have been meant to say, in its own spelling. The type and the other demands filter these.
   * Unless guesses are wanted, those that have a doubt may be left out.
   */
  readonly readings?: (withGuesses: boolean) => Reading[];
}

/** A breach that is about the whole value. */
export function breachOf(
  { text }: ValidValue,
  code: Problem['code'],
  message: string,
  readings?: Breach['readings'],
): Breach {
  return { code, message, start: 0, end: text.length, readings };
}
