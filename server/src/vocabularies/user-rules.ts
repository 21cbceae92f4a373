import type { Settings } from '../../../shared/src/protocol.js';
import type { SimpleType } from '../datatypes/simple-type.js';
import type { Binding, ElementTyping } from '../typing/typing.js';
import { linkPath, pathTyping, type PathPosition } from './automaton.js';
import { parsePath, type PathStep } from './path.js';

const MAX_PATH_LENGTH = 4000;

/** The user's `xsdlens.types`. A faulty rule is reported and left out; of several that match, the first counts. */
export function compileRules(
  types: Settings['types'],
  resolveType: (name: string) => SimpleType | undefined,
): { typing: ElementTyping | undefined; problems: string[] } {
  const positions: PathPosition[] = [];
  const problems: string[] = [];
  let rank = 0;
  for (const [path, typeName] of Object.entries(types)) {
    const steps = stepsOf(path);
    const type = resolveType(typeName);
    if (typeof steps === 'string') {
      problems.push(`The path "${path}" in xsdlens.types cannot be read. ${steps}`);
    } else if (!type) {
      problems.push(`The type "${typeName}" that xsdlens.types gives to "${path}" is not known`);
    } else {
      const binding: Binding = { type, source: { kind: 'rule', name: path } };
      positions.push(linkPath(steps, { precedence: 0, binding: () => binding }, rank));
      rank += steps.length;
    }
  }
  return { typing: positions.length > 0 ? pathTyping(positions) : undefined, problems };
}

/** What is wrong with a rule's path, if anything. */
export function ruleProblem(path: string): string | undefined {
  const steps = stepsOf(path);
  return typeof steps === 'string' ? steps : undefined;
}

/** Settings declare no prefixes, so a name matches in every namespace unless it is written `Q{namespace}name`. */
function stepsOf(path: string): PathStep[] | string {
  if (path.length > MAX_PATH_LENGTH) return `A path has at most ${MAX_PATH_LENGTH} characters`;
  return parsePath(path.trim(), () => ['*']);
}
