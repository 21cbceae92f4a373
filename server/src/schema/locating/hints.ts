import { SchemaLimit } from '../limits.js';
import { tokens } from '../names.js';

const MAX_PATH_WORDS = 20;

export interface Hint {
  readonly namespace: string;
  readonly location: string;
}

/** Reads the values of `xsi:schemaLocation` and `xsi:noNamespaceSchemaLocation`. */
export function readHints(pairs: string, noNamespaceLocation: string): Hint[] {
  const words = tokens(pairs);
  const hints: Hint[] = [];
  // People write paths with spaces in them: a location goes on until a word that ends as a file's name does.
  const endsFile = (word: string) => /\.(xsd|wsdl)$/i.test(word);
  for (let index = 0; index + 1 < words.length && hints.length <= SchemaLimit.Hints;) {
    const namespace = words[index++];
    let end = index;
    while (
      end + 1 < Math.min(words.length, index + MAX_PATH_WORDS) &&
      !endsFile(words[end]) &&
      !words[end + 1].includes(':')
    )
      end++;
    // With a namespace that is no URI, an odd number of words may as well be further pairs.
    const mayBePairs = !namespace.includes(':') && (end - index) % 2 === 0;
    if (!endsFile(words[end]) || mayBePairs) end = index;
    hints.push({ namespace, location: words.slice(index, end + 1).join(' ') });
    index = end + 1;
  }
  if (noNamespaceLocation.trim()) hints.push({ namespace: '', location: noNamespaceLocation.trim() });
  return hints;
}
