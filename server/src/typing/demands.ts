import type { SimpleType } from '../datatypes/simple-type.js';

/** What a format asks of a value that is valid for its type. Vocabularies state these, and rules/ checks them. */
export type Demand = DemandKind & {
  /** Who asks, as a message names it: `Atom`, `EN 16931`. */
  readonly by: string;
  /** The format's readers cannot load a value that breaks it, so the finding is an error and not a warning. */
  readonly isFatal?: boolean;
  /** It holds only in a document that declares this profile. */
  readonly profile?: Profile;
};

type DemandKind =
  /** `required` and `utc` ask nothing of a value that has no time of day. `utc` means the letter Z. */
  | {
      readonly rule: 'timezone';
      readonly wants: 'required' | 'utc' | 'forbidden';
      /** The format asks for UTC without prescribing the letter, so `+00:00` will do. */
      readonly takesZeroOffset?: boolean;
    }
  /** No fraction of a second. */
  | { readonly rule: 'whole-seconds' }
  /** The seconds are written, which only the format's schema asks: a hint. */
  | { readonly rule: 'written-seconds' }
  /** The value must be valid for this narrower type too. `why` ends a sentence that starts with `by`. */
  | {
      readonly rule: 'narrower';
      readonly type: () => SimpleType;
      readonly why: string;
      /** Where a new spelling alone does not satisfy the format: what is left to do. No repair is then safe. */
      readonly doubt?: string;
    }
  /** A weekday that is written must be that of the date. */
  | { readonly rule: 'weekday' }
  /** A duration of the order of minutes, in which `P20M` is a slip. */
  | { readonly rule: 'short-duration' }
  /** The document is void after this moment. */
  | { readonly rule: 'expiry' }
  /** A sum of money: no floating-point noise, and perhaps a most number of decimals as written. */
  | { readonly rule: 'amount'; readonly decimals?: number }
  /** With `takesOtherAccounts`, the field holds any account number, and only what is meant as an IBAN is judged. */
  | { readonly rule: 'iban'; readonly takesOtherAccounts?: boolean }
  /** A code of ISO 4217, ISO 3166-1 alpha-2, or UN/ECE Recommendation 20 or 21. */
  | ({ readonly rule: 'currency' | 'country' | 'unit' } & ListChanges);

/** How a format's list of codes differs from the standard's. Codes have white space between them. */
export interface ListChanges {
  readonly also?: string;
  readonly without?: string;
  /** It has no withdrawn codes but those in `also`. */
  readonly refusesPast?: boolean;
  /** What it has in place of codes that it is without: `XK=1A`. */
  readonly instead?: string;
}

/** A set of rules that a document declares near its start. analysis/profiles.ts recognizes them. */
export type Profile = 'EN 16931' | 'Peppol' | 'ZATCA';

/** One end of a period. The two ends have the same `name`, and belong to the same element. */
export interface PeriodEndpoint {
  readonly endpoint: 'start' | 'end';
  readonly name: string;
  /** How far up that element is: 0 for its attribute, 1 for its child, 2 for its grandchild. */
  readonly up: number;
  /** On the end: the period stops just before it, so an end that equals the start leaves it empty. */
  readonly isExclusive?: boolean;
}
