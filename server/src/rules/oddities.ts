import type { Problem } from '../../../shared/src/problem.js';
import { trimmedBounds } from '../../../shared/src/text/characters.js';
import { isBinaryType } from '../../../shared/src/values/lexical/alphabets.js';
import { longYear } from './long-year.js';
import { oddityOfCertificate } from './payloads/certificate.js';
import { oddityOfDigest } from './payloads/digest.js';
import { oddityOfMediaType } from './payloads/media-type.js';
import type { Oddity, ValidLiteral } from './payloads/valid-literal.js';

const HAS_YEAR = /^(?:date|dateTime|dateTimeStamp|gYear|gYearMonth)$/;
const RULE_FOR_ROLE = { certificate: oddityOfCertificate, digest: oddityOfDigest };
/** An oddity is about the whole value, but only this much of its first line is underlined. */
const LONGEST_UNDERLINE = 80;

/** What is surely a mistake in a valid literal, or worth knowing. Offsets are in `head`. */
export function oddities({ builtIn, head, octets, payload }: ValidLiteral, now: Date): (Problem & Oddity)[] {
  if (HAS_YEAR.test(builtIn)) return longYear(head);
  // An empty value is a template's blank, not a mistake.
  if (!isBinaryType(builtIn) || !payload || !octets) return [];
  const rule = payload.role ? RULE_FOR_ROLE[payload.role] : oddityOfMediaType;
  const oddity = rule({ builtIn, head, octets, payload }, now);
  if (!oddity) return [];
  const [start] = trimmedBounds(head);
  return [{ ...oddity, start, end: start + head.slice(start, start + LONGEST_UNDERLINE).search(/\s|$/) }];
}
