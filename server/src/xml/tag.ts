import type { AttributeDefaults } from './dtd/attribute-defaults.js';
import { Class, findClass } from './character-classes.js';
import { endOfLineEnd } from './line-ends.js';
import type { Name } from './names.js';
import { NamespaceScope } from './namespaces.js';
import { NO_PROLOG, type Prolog } from './prolog.js';
import { readReference } from './references.js';
import { Char } from '../../../shared/src/text/characters.js';
import type { TextWindow } from './text-source.js';

export const enum ValueForm {
  /** The value reads the same as its source. */
  Plain,
  /** It has references, tabs or line ends. */
  Escaped,
  /** It has a fault, or an entity that we do not know. */
  Unreadable,
}

export class Attribute {
  name!: Name;
  nameStart = 0;
  nameEnd = 0;
  valueStart = 0;
  valueEnd = 0;
  form = ValueForm.Plain;
  /** Its value has been asked for, so tag prediction must not take a tag with another value for this one. */
  isDecisive = false;
}

/** The start tag being read. The scanner reuses this object and its attributes. Indexes are in `window`. */
export class Tag {
  /** Set only by a tag that has attributes. */
  window!: TextWindow;
  prolog = NO_PROLOG;
  /** These are no part of `attributes`, since they are not written in the tag. */
  defaults: AttributeDefaults | undefined = undefined;
  name!: Name;
  start = 0;
  nameEnd = 0;
  namespace = '';
  namespaces = NamespaceScope.INITIAL;
  attributeCount = 0;
  /** Only the first `attributeCount` belong to this tag. */
  readonly attributes: Attribute[] = [];
  hasPrefixedAttribute = false;

  get localName(): string {
    return this.name.localName;
  }

  attribute(namespace: string, localName: string): string | undefined {
    const attribute = this.find(namespace, localName);
    return attribute
      ? this.valueOf(attribute)
      : this.defaults?.valueOf(namespace, localName, this.namespaces);
  }

  find(namespace: string, localName: string): Attribute | undefined {
    for (let order = 0; order < this.attributeCount; order++) {
      const attribute = this.attributes[order];
      if (attribute.name.localName === localName && this.namespaceOf(attribute) === namespace)
        return attribute;
    }
    return undefined;
  }

  namespaceOf({ name }: Attribute): string {
    return name.prefix === '' ? '' : name.namespaceIn(this.namespaces);
  }

  valueOf(attribute: Attribute): string | undefined {
    attribute.isDecisive = true;
    return this.textOf(attribute);
  }

  /** The value, for a use that has no bearing on how the tag or anything after it is read. */
  textOf({ valueStart, valueEnd, form }: Attribute): string | undefined {
    if (form === ValueForm.Plain) return this.window.text(valueStart, valueEnd);
    if (form === ValueForm.Unreadable) return undefined;
    let value = '';
    forEachAttributePart(this.window, valueStart, valueEnd, this.prolog, (from, to, replacement) => {
      value += replacement ?? this.window.text(from, to);
    });
    return value;
  }
}

/** Cuts a readable attribute value into what stands for itself and what XML replaces. */
export function forEachAttributePart(
  window: TextWindow,
  start: number,
  end: number,
  prolog: Prolog,
  visit: (from: number, to: number, replacement: string | undefined) => void,
): void {
  const { codes } = window;
  for (let from = start, to; from < end; from = to) {
    const code = codes[from];
    if (code === Char.Ampersand) {
      const { end: referenceEnd, text = '' } = readReference(window, from, prolog);
      to = referenceEnd;
      visit(from, to, codes[from + 1] === Char.Hash ? text : text.replace(/[\t\n\r]/g, ' '));
    } else if (code < Char.Space) {
      to = endOfLineEnd(window, from, end);
      visit(from, to, ' ');
    } else {
      to = findClass(codes, from + 1, end, Class.PlainAttributeStop);
      visit(from, to, undefined);
    }
  }
}
