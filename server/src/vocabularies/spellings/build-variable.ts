import type { TypeReference } from '../vocabulary.js';
import { typeFor, variantOf } from './xsd-types.js';

/** As Xcode, CMake, Autoconf, Windows and Mustache write them. */
const VARIABLE = /\$[({]\w|([@%])\w{1,200}\1|\{\{/;

/** A type that also takes a text with a variable in it, which a build replaces. */
export function orBuildVariable(reference: TypeReference): TypeReference {
  return (version) => {
    const type = typeFor(reference, version);
    return variantOf(type, {
      check(text, namespaces) {
        const problem = type.check(text, namespaces);
        return problem && VARIABLE.test(text) ? undefined : problem;
      },
      memberFor: (text, namespaces) =>
        VARIABLE.test(text) ? typeFor('string', version) : type.memberFor(text, namespaces),
    });
  };
}
