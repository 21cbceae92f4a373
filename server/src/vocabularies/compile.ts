import type { XsdVersion } from '../datatypes/simple-type.js';
import type { Binding, TypeSource } from '../typing/typing.js';
import { linkPath, type DetailSource, type PathPosition, type Target } from './automaton.js';
import { parsePath, type PathStep } from './path.js';
import { typeFor } from './types/xsd-types.js';
import type { FieldEntry, Vocabulary } from './vocabulary.js';

/** The first position of each of a vocabulary's paths, in order. The lower `precedence` wins. */
export function compileVocabulary(
  vocabulary: Vocabulary,
  version: XsdVersion,
  precedence: number,
): PathPosition[] {
  const source: TypeSource = { kind: 'vocabulary', name: vocabulary.title };
  let rank = 0;
  return vocabulary.fields().flatMap((field) => {
    const target: Target = {
      precedence,
      binding: bindingMaker(field, source, version),
      detail: field.declared && detailSource(field.declared[1], vocabulary),
      isExclusive: vocabulary.isTemplate,
    };
    return field.paths
      .trim()
      .split(/\s+/)
      .map((path) => {
        const steps = stepsOf(path, vocabulary);
        rank += steps.length;
        return linkPath(steps, target, rank - steps.length);
      });
  });
}

function detailSource(path: string, vocabulary: Vocabulary): DetailSource {
  const [sibling, attribute] = path.split(/\/?@/);
  return { sibling: sibling ? stepsOf(sibling, vocabulary)[0].name : undefined, attribute };
}

function bindingMaker(field: FieldEntry, source: TypeSource, version: XsdVersion): Target['binding'] {
  const { type, embedded, declared, payload, allowsEmpty, isLenient, keepsSpelling, demands, period } = field;
  if (!type && !embedded) return () => undefined;
  let plain: Binding | undefined;
  return (detail) => {
    plain ??= {
      type: typeFor(type ?? 'string', version),
      embedded: embedded?.(source, version),
      source,
      payload,
      allowsEmpty,
      isLenient,
      keepsSpelling,
      demands,
      period,
    };
    return declared && detail ? { ...plain, payload: { ...payload, [declared[0]]: detail } } : plain;
  };
}

/** A faulty table is a fault in the program, and the tests compile every table. */
function stepsOf(path: string, { title, namespaces }: Vocabulary): PathStep[] {
  const steps = parsePath(path, (prefix, isAttribute) => {
    if (prefix === '' && isAttribute) return [''];
    if (!(prefix in namespaces)) throw new Error(`${title}: ${path}: The prefix "${prefix}" is not declared`);
    return [namespaces[prefix]].flat();
  });
  if (typeof steps === 'string') throw new Error(`${title}: ${path}: ${steps}`);
  return steps;
}
