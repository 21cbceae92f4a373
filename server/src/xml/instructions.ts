import { describeCharacter, type Fault } from '../../../shared/src/values/messages.js';
import { nameFault } from './name-characters.js';

export const LATE_DECLARATION =
  'The XML declaration has to come first in the file, with nothing before it, not even white space';

/** What is wrong with the name that a processing instruction starts with. `text` is what follows its `<?`. */
export function targetFault(text: string): Fault | undefined {
  const [target] = /^[^ \t\r\n?]*/.exec(text)!;
  const whole = (message: string) => ({ message, start: 0, end: target.length });
  if (target === '') return whole('A name has to follow <? at once');
  const fault = nameFault(target);
  if (fault) return fault;
  if (target === 'xml') return whole(LATE_DECLARATION);
  if (target.toLowerCase() === 'xml') return whole('The XML declaration is written <?xml, in lower case');
  if (target.includes(':')) return whole('The name of a processing instruction cannot hold a colon');
  const rest = text.slice(target.length);
  if (!/^\?(?!>)/.test(rest)) return undefined;
  return {
    message: `A name cannot hold ${describeCharacter(rest)}`,
    start: target.length,
    end: target.length + 1,
  };
}
