import type { ProblemCode } from '../../../../shared/src/problem.js';
import { toCodes } from '../../../../shared/src/text/codes.js';
import { characterReference, NO_REFERENCE, type ReferenceFault } from '../character-references.js';
import { formatCount, XmlLimit } from '../limits.js';
import { shortName } from '../messages.js';
import { nameFault } from '../name-characters.js';

/** What a reference stands for. With no `text` or `fault`, it is sound but unknown: external, or holding markup. */
export interface Expansion {
  readonly text?: string;
  readonly fault?: ReferenceFault;
  /** Why it cannot stand in an attribute's value, though it may in content. */
  readonly faultInAttribute?: ReferenceFault;
}

export type Entity =
  | { readonly kind: 'internal'; readonly replacement: string }
  /** `unknown` is one that follows a parameter entity, which may have declared the name first. */
  | { readonly kind: 'external' | 'unparsed' | 'unknown' };

export const PREDEFINED_ENTITIES = [
  { name: 'lt', text: '<' },
  { name: 'gt', text: '>' },
  { name: 'amp', text: '&' },
  { name: 'quot', text: '"' },
  { name: 'apos', text: "'" },
] as const;

/** A reference, or the `&` that should have started one, in the text of a declaration. */
export const REFERENCE = /&(?:([^\s&;<"']+);)?/g;

/** What a match of `REFERENCE` stands for; `undefined` if it is a sound reference to an entity. */
export function characterOrFault(name: string | undefined, isXml11: boolean): Expansion | undefined {
  if (name?.startsWith('#')) return characterReference(toCodes(name), 1, name.length, isXml11);
  return name === undefined || nameFault(name) ? fault('xml-syntax', NO_REFERENCE) : undefined;
}

/** The general entities of a DOCTYPE's internal subset. Nothing external is ever loaded. */
export class Entities {
  static readonly NONE = new Entities(false, () => undefined);
  static readonly UNKNOWN = Object.assign(new Entities(false, () => undefined), { isIncomplete: true });

  /** More entities and attribute defaults may be declared where we do not look. */
  isIncomplete = false;
  private readonly declared = new Map<string, Entity>();
  private readonly expansions = new Map<string, Expansion>();
  private readonly expanding = new Set<string>();

  constructor(
    private readonly isXml11: boolean,
    private readonly faultInContent: (text: string) => ReferenceFault | undefined,
  ) {}

  /** The first declaration of a name is the one that counts. */
  declare(name: string, entity: Entity): void {
    if (!this.declared.has(name)) this.declared.set(name, entity);
  }

  expand(name: string): Expansion {
    const known = this.expansions.get(name) ?? PREDEFINED_ENTITIES.find((entity) => entity.name === name);
    if (known) return known;
    const entity = this.declared.get(name);
    const subject = `The entity &${shortName(name)};`;
    if (!entity) return this.isIncomplete ? {} : fault('xml-entity', `${subject} is not declared`);
    if (entity.kind === 'unparsed')
      return fault('xml-entity', `${subject} names a file that is not XML, so it cannot be inserted`);
    if (entity.kind === 'external')
      return onlyInContent(`${subject} is external, so an attribute cannot hold it`);
    if (entity.kind !== 'internal') return {};
    if (this.expanding.has(name)) return fault('xml-entity', `${subject} refers to itself`);
    if (this.expanding.size === XmlLimit.EntityDepth) {
      return fault('xml-limit', `Entities are nested deeper than the limit of ${XmlLimit.EntityDepth}`);
    }
    this.expanding.add(name);
    const { replacement } = entity;
    const expansion = replacement.includes('<')
      ? this.checkMarkup(subject, replacement)
      : this.expandText(replacement);
    this.expanding.delete(name);
    this.expansions.set(name, expansion);
    return expansion;
  }

  /** For a text without markup. A fault anywhere in it comes before an entity that is merely unknown. */
  expandText(written: string): Expansion {
    let text: string | undefined = '';
    let faultInAttribute: ReferenceFault | undefined;
    let end = 0;
    for (const { 0: whole, 1: name, index } of written.matchAll(REFERENCE)) {
      const inner = characterOrFault(name, this.isXml11) ?? this.expand(name);
      if (inner.fault) return inner;
      faultInAttribute ??= inner.faultInAttribute;
      text =
        text === undefined || inner.text === undefined
          ? undefined
          : text + written.slice(end, index) + inner.text;
      end = index + whole.length;
      if (text && text.length > XmlLimit.EntityLength) break;
    }
    if (text === undefined) return { faultInAttribute };
    text += written.slice(end);
    if (text.length <= XmlLimit.EntityLength) return { text };
    const limit = formatCount(XmlLimit.EntityLength);
    return fault('xml-limit', `This entity expands to more than the limit of ${limit} characters`);
  }

  private checkMarkup(subject: string, replacement: string): Expansion {
    const inner = this.faultInContent(replacement);
    if (!inner) return onlyInContent(`${subject} holds a <, so an attribute cannot hold it`);
    if (inner.code === 'xml-entity' || inner.code === 'xml-limit') return fault(inner.code, inner.message);
    return fault(
      'xml-entity',
      `${subject} is not well-formed. ${inner.message.replace(/^The file /, 'It ')}`,
    );
  }
}

function fault(code: ProblemCode, message: string): Expansion {
  return { fault: { code, message } };
}

function onlyInContent(message: string): Expansion {
  return { faultInAttribute: { code: 'xml-entity', message } };
}
