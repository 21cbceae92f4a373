/** One step of a path such as `/order//item[@kind='gift']/@sent`. */
export interface PathStep {
  /** It may match at any depth below the step before it. */
  readonly isDeep: boolean;
  /** After a `~`: it matches a later sibling of the step before it, and not a child. */
  readonly isSibling: boolean;
  readonly isAttribute: boolean;
  readonly name: NameTest;
  readonly conditions: readonly Condition[];
}

export interface NameTest {
  readonly namespace: TextTest;
  readonly localName: TextTest;
  /** All the local names that match, unless a `*` leaves them open. */
  readonly localNames: readonly string[] | undefined;
}

interface Condition {
  readonly namespace: string;
  readonly localName: string;
  readonly value: TextTest;
}

export type TextTest = (text: string) => boolean;

/** The namespaces, as patterns, that a name's prefix stands for; the prefix is '' when there is none. */
type Prefixes = (prefix: string, isAttribute: boolean) => readonly string[];

const NAME = String.raw`[A-Za-z_*\u00c0-\uffff][\w.*\u00b7-\uffff-]*`;
const QUALIFIER = String.raw`(?:Q?\{(?<uri>[^{}]*)\}|(?<prefix>${NAME}):)?`;
const STEP = new RegExp(
  String.raw`(?<axis>(?<!^)~(?!@)|/{0,2})(?<at>@?)${QUALIFIER}(?:(?<name>${NAME})|\((?<names>${NAME}(?:\|${NAME})*)\))`,
  'y',
);
const CONDITION = new RegExp(
  String.raw`\[@${QUALIFIER}(?<name>${NAME})(?: *= *(?<quote>['"])(?<value>.*?)\k<quote>)?\]`,
  'y',
);

/** The steps of a path, or a sentence that says what is wrong with it. */
export function parsePath(path: string, prefixes: Prefixes): PathStep[] | string {
  const steps: PathStep[] = [];
  let position = 0;
  const read = (pattern: RegExp): Partial<Record<string, string>> | undefined => {
    pattern.lastIndex = position;
    const groups = pattern.exec(path)?.groups;
    if (groups) position = pattern.lastIndex;
    return groups;
  };
  const namespacesOf = (name: Partial<Record<string, string>>, isAttribute: boolean) =>
    name.uri !== undefined
      ? [name.uri]
      : name.prefix === '*'
        ? ['*']
        : prefixes(name.prefix ?? '', isAttribute);

  do {
    if (steps.at(-1)?.isAttribute) return 'An attribute must be the last step of a path';
    if (path[position] === '[')
      return `Expected a condition such as [@kind='gift'] at character ${position + 1}`;
    if (position > 0 && !'/~'.includes(path[position])) return `Expected "/" at character ${position + 1}`;
    const found = read(STEP);
    if (!found) {
      const slashes = /^\/{0,2}@?/.exec(path.slice(position))?.[0].length ?? 0;
      return `Expected a name at character ${position + slashes + 1}`;
    }
    const isAttribute = found.at === '@';
    const conditions: Condition[] = [];
    for (let test; !isAttribute && (test = read(CONDITION));) {
      const [namespace] = test.uri === undefined && !test.prefix ? [''] : namespacesOf(test, true);
      if (namespace === '*') return 'A condition names an attribute in a namespace as Q{namespace}name';
      conditions.push({ namespace, localName: test.name ?? '', value: anyOf([test.value ?? '*']) });
    }
    const isSibling = found.axis === '~';
    if (isSibling && steps.length < 2) return 'A path names the parent of the siblings that "~" joins';
    const names = found.name ?? found.names ?? '';
    const localNames = names.split('|');
    steps.push({
      isDeep: found.axis !== '/' && !isSibling,
      isSibling,
      isAttribute,
      name: {
        namespace: anyOf(namespacesOf(found, isAttribute)),
        localName: anyOf(localNames),
        localNames: names.includes('*') ? undefined : localNames,
      },
      conditions,
    });
  } while (position < path.length);
  return steps;
}

export function matchesName(test: NameTest, namespace: string, localName: string): boolean {
  return test.localName(localName) && test.namespace(namespace);
}

/** In a pattern, the first `*` stands for any text. */
export function anyOf(patterns: readonly string[]): TextTest {
  // Most tests have one pattern, and a large table has thousands of them.
  if (patterns.length === 1) return testFor(patterns[0]);
  const exact = new Set(patterns);
  const open = patterns.filter((pattern) => pattern.includes('*')).map(testFor);
  return (text) => exact.has(text) || open.some((test) => test(text));
}

function testFor(pattern: string): TextTest {
  const star = pattern.indexOf('*');
  if (star < 0) return (text) => text === pattern;
  const head = pattern.slice(0, star);
  const tail = pattern.slice(star + 1);
  return (text) => text.length >= pattern.length - 1 && text.startsWith(head) && text.endsWith(tail);
}
