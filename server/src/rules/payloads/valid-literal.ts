import type { Problem } from '../../../../shared/src/problem.js';
import type { BinaryType } from '../../../../shared/src/values/lexical/alphabets.js';
import { leadingBytes } from '../../payloads/decoded.js';
import type { Profile } from '../../typing/demands.js';
import type { Payload } from '../../typing/typing.js';

export interface ValidLiteral {
  readonly builtIn: string;
  /** The literal's text, or its first 4,096 characters or more. */
  readonly head: string;
  readonly octets: number | undefined;
  readonly payload: Payload | undefined;
}

/** A valid binary value that is not empty, and what is said to be in it. */
export interface DescribedBytes extends ValidLiteral {
  readonly builtIn: BinaryType;
  readonly octets: number;
  readonly payload: Payload;
}

/** A problem with the value as a whole. */
export interface Oddity extends Pick<Problem, 'code' | 'message' | 'severity'> {
  /** A document that declares this profile is meant to be so. */
  readonly soundIn?: Profile;
}

/** How many characters of a value are decoded. They are few, since a file may hold thousands of values. */
export const enum HeadSize {
  /** Enough for a signature, however the value is indented. */
  Signature = 128,
  /** Enough for a certificate's dates and subject. */
  Certificate = 2048,
}

export function firstBytes({ builtIn, head }: DescribedBytes, characters: number): Uint8Array {
  const start = Math.max(head.search(/\S/), 0);
  return leadingBytes(head.slice(start, start + characters).replace(/\s+/g, ''), builtIn);
}
