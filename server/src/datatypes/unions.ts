import { trimmedBounds } from '../../../shared/src/text/characters.js';
import { quote } from '../../../shared/src/values/messages.js';
import { ConstrainedType, type UnionSpace } from './constrained-type.js';
import { nearestFirst } from './enumeration.js';
import { Screening, type SimpleType, type TypeInfo, type TypeProblem } from './simple-type.js';
import { ANY_SPACE } from './spaces/strings.js';

const enum Limit {
  /** Counting the members of members, which would otherwise let a short schema double the work at each level. */
  Members = 1000,
  NamesShown = 4,
  Suggestions = 3,
}

/** The values of all the members. A literal belongs to the first that accepts it. */
export function unionOf(memberTypes: readonly SimpleType[], info: TypeInfo = {}): SimpleType {
  const members = memberTypes.map((member) => ConstrainedType.of(member));
  const partCount = members.reduce((sum, member) => sum + 1 + (member.definition.partCount ?? 0), 0);
  const common = {
    name: info.name ?? `union of ${namesOf(members)}`,
    builtIn: 'anySimpleType',
    declaration: info.declaration,
    whiteSpace: 'preserve',
  } as const;
  if (partCount > Limit.Members) {
    info.report?.(`A union of more than ${Limit.Members} types is not checked`, info.declaration);
    return new ConstrainedType({ ...common, space: ANY_SPACE });
  }
  return new ConstrainedType({ ...common, space: unionSpace(members), memberTypes: members, partCount });
}

function unionSpace(members: readonly ConstrainedType[]): UnionSpace {
  return {
    facetNames: [],
    acceptsAnything: members[0]?.acceptsAnything,
    usesPrefixes: members.some((member) => member.definition.space.usesPrefixes),
    screener: () => (codes, start, end) => {
      for (let index = 0; index < members.length; index++) {
        const screening = members[index].screen(codes, start, end);
        // Only `memberFor` can tell whose canonical form counts.
        if (screening === Screening.NotCanonical) break;
        if (screening === Screening.Clean) return screening;
      }
      return Screening.Unsure;
    },
    validate(text, namespaces) {
      const problems: TypeProblem[] = [];
      for (const member of members) {
        const verdict = member.validate(text, namespaces);
        if (verdict instanceof ConstrainedType) return verdict;
        problems.push(verdict);
      }
      return unionProblem(text, members, problems);
    },
  };
}

function unionProblem(text: string, members: readonly SimpleType[], problems: TypeProblem[]): TypeProblem {
  const undecided = problems.find((problem) => problem.code === 'schema-problem');
  if (undecided) return undecided;
  const [start, end] = trimmedBounds(text);
  const suggestions = suggestionsOf(text.slice(start, end), problems);
  const specific = problems.length === 1 ? problems[0] : mostSpecificProblem(problems, start);
  if (specific) return { ...specific, suggestions };
  const subject = start === end ? 'An empty value' : quote(text.slice(start, end));
  const nearest = suggestions ? `; the nearest enumeration value is ${quote(suggestions[0])}` : '';
  return {
    code: new Set(problems.map(({ code }) => code)).size === 1 ? problems[0].code : 'invalid-value',
    message:
      members.length === 0
        ? 'This type has no valid values'
        : `${subject} fits no member of the union (${namesOf(members)})${nearest}`,
    start: start === end ? 0 : start,
    end: start === end ? text.length : end,
    declaration: problems.find((problem) => problem.declaration)?.declaration,
    suggestions,
  };
}

/** The problem from the member that was clearly meant: the only one that can read the text, or the one that read furthest. */
function mostSpecificProblem(problems: TypeProblem[], start: number): TypeProblem | undefined {
  const pastLimit = problems.filter(({ code }) => /^facet-(range|digits|timezone)$|^xml-limit$/.test(code));
  if (pastLimit.length > 0) return pastLimit.length === 1 ? pastLimit[0] : undefined;
  const partlyRead = problems.filter(
    (problem) => problem.code.startsWith('invalid-') && problem.start > start,
  );
  return partlyRead.sort((first, second) => second.start - first.start)[0];
}

/** The nearest values of all the members' enumerations. */
function suggestionsOf(text: string, problems: TypeProblem[]): string[] | undefined {
  const values = [...new Set(problems.flatMap((problem) => problem.suggestions ?? []))];
  return values.length > 0 ? nearestFirst(text, values).slice(0, Limit.Suggestions) : undefined;
}

function namesOf(members: readonly SimpleType[]): string {
  const names = [
    ...new Set(members.map((member) => (member.name.startsWith('union of ') ? 'a union' : member.name))),
  ];
  return names.slice(0, Limit.NamesShown).join(', ') + (names.length > Limit.NamesShown ? ', …' : '');
}
