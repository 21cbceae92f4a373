import { parseValue } from '../../../shared/src/values/index.js';
import { sizeInWords } from '../../../shared/src/words.js';
import { sourceOf } from '../payloads/bytes.js';
import { peelBytes, PeelLimit } from '../payloads/layers/index.js';
import { bytesToText } from '../payloads/text.js';
import { converted, refused, type Conversion } from './conversion.js';

const PARAMETER_NAME = /SAMLRe(?:quest|sponse)(?:=|%3D)/i;
const PARAMETER_END = /[&#"'<>]|%26/;

/** The XML in a redirect's URL, its query or its bare parameter. The POST binding's plain base64 is read too. */
export async function decodeSamlRedirect(text: string): Promise<Conversion> {
  const parameter = parameterIn(text);
  if (parameter === undefined && /^\s*https?:|\?/.test(text)) {
    return refused('The URL has no SAMLRequest or SAMLResponse parameter');
  }
  const digits = base64In(parameter ?? text);
  if (digits === '') return refused('There is no SAML message to decode');
  const parsed = parseValue('base64Binary', digits);
  if (!parsed.ok) return refused(`The message is not base64. ${parsed.error.message}`);

  const stages = await peelBytes(sourceOf(parsed.value.toBytes()), PeelLimit.Content);
  const { source, extent, content } = stages.at(-1)!;
  if (extent === 'start')
    return refused(`The message inflates to more than ${sizeInWords(PeelLimit.Content)}`);
  if (extent === 'damaged' || (stages.length === 1 && content.text?.language !== 'xml'))
    return refused('The message is not deflated data, or it is cut short');
  const xml = bytesToText(source.read(source.octets));
  return xml === undefined ? refused('The inflated message is not text') : converted(xml);
}

/** The end is searched for, because a pattern that repeats a group overflows the stack on a message of some megabytes. */
function parameterIn(text: string): string | undefined {
  const name = PARAMETER_NAME.exec(text);
  return name ? text.slice(name.index + name[0].length).split(PARAMETER_END, 1)[0] : undefined;
}

/** A URL inside another URL is escaped twice, and one that was decoded as a form has spaces for its pluses. */
function base64In(parameter: string): string {
  const digits = parameter
    .replace(/&[^]*/, '')
    .replace(/%(?:25)?([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .split(/[\r\n]+/)
    .map((line) => line.trim().replaceAll(' ', '+'))
    .join('');
  return digits.padEnd(Math.ceil(digits.length / 4) * 4, '=');
}
