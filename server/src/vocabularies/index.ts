import { BoundedCache } from '../../../shared/src/bounded-cache.js';
import type { XsdVersion } from '../datatypes/simple-type.js';
import type { ElementTyping } from '../typing/typing.js';
import { pathTyping, type PathEntries, type PathPosition } from './automaton.js';
import { compileVocabulary } from './compile.js';
import { VOCABULARIES } from './formats/index.js';
import { anyOf, type TextTest } from './path.js';
import type { Vocabulary } from './vocabulary.js';

/** Namespaces come from documents, so those that are cached are bounded in size and in number. */
const MAX_NAMESPACE_LENGTH = 500;
const MAX_NAMESPACES = 1000;

const typings: Partial<Record<XsdVersion, ElementTyping>> = {};

/** The typing of a document under all the built-in vocabularies. */
export function vocabularyTyping(version: XsdVersion): ElementTyping {
  return (typings[version] ??= typingOf(VOCABULARIES, version));
}

/** Where two of the vocabularies match one value, the earlier counts. */
export function typingOf(vocabularies: readonly Vocabulary[], version: XsdVersion): ElementTyping {
  return pathTyping([], new LazyEntries(vocabularies, version));
}

interface VocabularyTable {
  readonly hasNamespace: TextTest;
  readonly hasRoot: TextTest;
  paths(): readonly PathPosition[];
}

/** Compiles a vocabulary when a document first has an element in one of its namespaces, or one of its roots. */
class LazyEntries implements PathEntries {
  private readonly tables: readonly VocabularyTable[];
  private readonly byNamespace = new BoundedCache<string, readonly PathPosition[]>(MAX_NAMESPACES);

  constructor(vocabularies: readonly Vocabulary[], version: XsdVersion) {
    this.tables = vocabularies.map((vocabulary, precedence) => {
      const roots = vocabulary.roots?.split(/\s+/);
      const namespaces = Object.values(vocabulary.namespaces).flat();
      let paths: readonly PathPosition[] | undefined;
      return {
        hasNamespace: anyOf(roots ? namespaces.filter((namespace) => namespace !== '') : namespaces),
        hasRoot: anyOf(roots ?? []),
        paths: () => (paths ??= compileVocabulary(vocabulary, version, precedence)),
      };
    });
  }

  inNamespace(namespace: string): readonly PathPosition[] {
    let paths = this.byNamespace.get(namespace);
    if (!paths) {
      paths = this.pathsOf(({ hasNamespace }) => hasNamespace(namespace), namespace);
      if (namespace.length <= MAX_NAMESPACE_LENGTH) this.byNamespace.set(namespace, paths);
    }
    return paths;
  }

  underRoot(namespace: string, localName: string): readonly PathPosition[] {
    return namespace === '' ? this.pathsOf(({ hasRoot }) => hasRoot(localName), namespace) : [];
  }

  private pathsOf(isUsed: (table: VocabularyTable) => boolean, namespace: string): PathPosition[] {
    return this.tables
      .filter(isUsed)
      .flatMap((table) => table.paths().filter(({ step }) => step.name.namespace(namespace)));
  }
}
