import { Char } from '../../../shared/src/text/characters.js';
import { intern } from '../../../shared/src/text/detach.js';
import { describeCharacter, type Fault } from '../../../shared/src/values/messages.js';
import { Class, CLASSES, findClass, findStop, skipClass, startsWith } from './character-classes.js';
import { Read, type Cursor } from './cursor.js';
import { formatCount, XmlLimit } from './limits.js';
import { cutOffMessage, shortName } from './messages.js';
import { NameTable, type Name } from './names.js';
import { NamespaceScope, UNREADABLE_NAMESPACE } from './namespaces.js';
import { acceptReference, inAttribute, referenceAt } from './references.js';
import { Attribute, ValueForm, Tag } from './tag.js';
import { windowIndexFinder } from './offsets.js';
import { readForbidden } from './text.js';

export const enum TagEnd {
  Open,
  Empty,
  /** Another `<` came before its `>`. */
  Unfinished,
}

/** How far past a fault we look to tell what was meant. */
export const enum Recovery {
  Lookahead = 512,
}

interface TagFault {
  readonly message: string;
  readonly from: number;
  readonly to: number;
}

/** Reads start tags into one reused `Tag`. A tag with a fault keeps the attributes before the fault. */
export class TagReader<Data> {
  readonly tag = new Tag();
  ending = TagEnd.Open;
  isBroken = false;

  private nameEnd = 0;
  private fault: TagFault | undefined = undefined;

  constructor(
    private readonly cursor: Cursor<Data>,
    private readonly names = new NameTable(),
  ) {}

  /** Reads the tag whose `<` is at `from`, before a name. It may leave the cursor stopped. */
  read(from: number): number {
    const { cursor, tag } = this;
    this.fault = undefined;
    tag.name = this.readName(from + 1);
    tag.start = from;
    tag.nameEnd = this.nameEnd;
    tag.attributeCount = 0;
    tag.hasPrefixedAttribute = false;
    tag.namespaces = cursor.open.namespaces;
    if (cursor.prolog.defaults !== undefined || tag.defaults !== undefined) this.applyDefaults();
    let end = this.nameEnd;
    if (
      end < cursor.length &&
      cursor.codes[end] === Char.GreaterThan &&
      end - from <= XmlLimit.NameLength &&
      this.fault === undefined
    ) {
      this.ending = TagEnd.Open;
      this.isBroken = false;
      end++;
    } else end = this.readRest(end);
    tag.namespace = tag.name.namespaceIn(tag.namespaces);
    return end;
  }

  private applyDefaults(): void {
    const { cursor, tag } = this;
    const defaults = (tag.defaults = cursor.prolog.defaults?.get(tag.name.text));
    if (!defaults) return;
    tag.hasPrefixedAttribute = defaults.hasPrefixedAttribute;
    if (defaults.namespaces.size > 0)
      tag.namespaces = new NamespaceScope(tag.namespaces, defaults.namespaces);
  }

  /** The name at `from`, cut short just past the limit. */
  private readName(from: number): Name {
    const { cursor } = this;
    const end = (this.nameEnd = skipClass(cursor.codes, from, cursor.length, Class.Name));
    const name = this.names.intern(cursor, from, Math.min(end, from + XmlLimit.NameLength + 1));
    return name.fault ? this.faultyName(name, name.fault, from) : name;
  }

  /** A space of another kind was meant to end the name, so that the end tag still matches. */
  private faultyName(name: Name, { message, start }: Fault, from: number): Name {
    const { cursor } = this;
    const index = windowIndexFinder(cursor.window, from)(start);
    this.fail(message, index, cursor.characterEnd(index), index);
    const endsEarly = start > 0 && /\s/.test(name.text[start]);
    if (endsEarly) this.nameEnd = index;
    return endsEarly ? this.names.intern(cursor, from, index) : name;
  }

  private readRest(from: number): number {
    const { cursor, tag } = this;
    const end = this.readAttributes(from);
    if (end === Read.NeedMore) return end;
    if (this.ending === TagEnd.Unfinished && cursor.lacks(end + Recovery.Lookahead)) return Read.NeedMore;
    const excess = this.excess(end);
    if (excess) {
      cursor.giveUp('xml-limit', `${excess}; the rest is not checked`, tag.start, tag.start + 1);
    } else if (end === cursor.length && this.ending === TagEnd.Unfinished) {
      const message = cutOffMessage(`inside the tag <${shortName(tag.name.text)}`);
      cursor.giveUp('xml-unclosed', message, tag.start, tag.nameEnd);
    } else {
      this.reportFault();
      this.finishAttributes();
    }
    return end;
  }

  private excess(end: number): string | undefined {
    const { tag } = this;
    if (end - tag.start > XmlLimit.MarkupLength) return TOO_MUCH_MARKUP;
    if (tag.attributeCount > XmlLimit.AttributesPerTag) {
      return `This tag has more than the limit of ${formatCount(XmlLimit.AttributesPerTag)} attributes`;
    }
    if (end - tag.start <= XmlLimit.NameLength) return undefined;
    let longest = tag.nameEnd - tag.start - 1;
    for (let order = 0; order < tag.attributeCount; order++) {
      longest = Math.max(longest, tag.attributes[order].nameEnd - tag.attributes[order].nameStart);
    }
    if (longest <= XmlLimit.NameLength) return undefined;
    return `A name in this tag is longer than the limit of ${formatCount(XmlLimit.NameLength)} characters`;
  }

  private readAttributes(from: number): number {
    const { codes, length } = this.cursor;
    const { tag } = this;
    let index = from;
    while (this.fault === undefined && tag.attributeCount <= XmlLimit.AttributesPerTag) {
      const next = skipClass(codes, index, length, Class.Space);
      if (next === length || codes[next] === Char.LessThan) return this.skipToEnd(next);
      const code = codes[next];
      if (code === Char.GreaterThan || (code === Char.Slash && startsWith(codes, next, length, '/>'))) {
        this.ending = code === Char.Slash ? TagEnd.Empty : TagEnd.Open;
        return next + (code === Char.Slash ? 2 : 1);
      }
      if (next > index && (CLASSES[code] & Class.NameStart) !== 0) index = this.readAttribute(next);
      else {
        const followsValue = next === index && tag.attributeCount > 0;
        // The last value probably lacks its own closing quote, so its text is not what was meant.
        if (followsValue) tag.attributeCount--;
        const expected = followsValue
          ? 'A space or > has to follow an attribute'
          : 'An attribute or > has to come here';
        const end = this.cursor.characterEnd(next);
        const character = this.cursor.window.text(next, end);
        const instead = /[!-~]/.test(character) ? '' : `, not ${describeCharacter(character)}`;
        index = this.fail(expected + instead, next, end, next);
      }
      if (index === Read.NeedMore) return index;
    }
    return this.skipToEnd(index);
  }

  private readAttribute(from: number): number {
    const { codes, length } = this.cursor;
    const { tag } = this;
    const name = this.readName(from);
    const { nameEnd } = this;
    if (this.fault) return nameEnd;
    const equals = skipClass(codes, nameEnd, length, Class.Space);
    if (equals === length || codes[equals] !== Char.Equals) {
      return this.fail(`The attribute ${shortName(name.text)} has no value`, from, nameEnd, equals);
    }
    const opener = skipClass(codes, equals + 1, length, Class.Space);
    if (opener === length || (codes[opener] !== Char.DoubleQuote && codes[opener] !== Char.Apostrophe)) {
      return this.fail(`The value of ${shortName(name.text)} has to be in quotes`, from, nameEnd, opener);
    }
    const quote = codes[opener];
    let form = ValueForm.Plain;
    let end = findStop(codes, this.cursor.words, opener + 1, length, Class.PlainAttributeStop);
    while (end < length && codes[end] !== quote) {
      const code = codes[end];
      if (code === Char.LessThan) return this.recoverInValue(opener, end, name);
      if (code !== Char.DoubleQuote && code !== Char.Apostrophe) form = ValueForm.Escaped;
      end = findStop(codes, this.cursor.words, end + 1, length, Class.PlainAttributeStop);
    }
    if (end === length) return end;
    const attribute = (tag.attributes[tag.attributeCount++] ??= new Attribute());
    attribute.name = name;
    attribute.nameStart = from;
    attribute.nameEnd = nameEnd;
    attribute.valueStart = opener + 1;
    attribute.valueEnd = end;
    attribute.form = form;
    attribute.isDecisive = false;
    return end + 1;
  }

  /** A `<` in a value is either meant as text or the next tag: the next quote tells which. */
  private recoverInValue(opener: number, lessThan: number, name: Name): number {
    const { cursor } = this;
    const { codes, length } = cursor;
    const reach = lessThan + Recovery.Lookahead;
    if (cursor.lacks(reach + 3)) return Read.NeedMore;
    cursor.lookAt(reach + 3);
    const quote = codes.subarray(0, Math.min(reach, length - 1)).indexOf(codes[opener], lessThan);
    const after = quote + 1;
    const endsValue =
      quote >= 0 &&
      codes[quote - 1] !== Char.Equals &&
      (codes[after] <= Char.Space ||
        codes[after] === Char.GreaterThan ||
        startsWith(codes, after, length, '/>'));
    if (endsValue) return this.fail('An attribute cannot hold <; write &lt;', lessThan, lessThan + 1, after);
    return this.fail(
      `The value of ${shortName(name.text)} has no closing quote`,
      opener,
      opener + 1,
      opener + 1,
    );
  }

  private fail(message: string, from: number, to: number, resumeAt: number): number {
    this.fault = { message, from, to };
    return resumeAt;
  }

  private skipToEnd(from: number): number {
    const { codes, length } = this.cursor;
    let index = from;
    while (index < length && codes[index] !== Char.LessThan && codes[index] !== Char.GreaterThan) index++;
    if (index === length || codes[index] === Char.LessThan) {
      this.ending = TagEnd.Unfinished;
      return index;
    }
    this.ending = codes[index - 1] === Char.Slash ? TagEnd.Empty : TagEnd.Open;
    return index + 1;
  }

  private reportFault(): void {
    const { cursor, tag, fault } = this;
    this.isBroken = fault !== undefined || this.ending === TagEnd.Unfinished;
    if (fault) cursor.report('xml-syntax', fault.message, fault.from, fault.to);
    else if (this.isBroken) {
      cursor.report(
        'xml-unclosed',
        `The tag <${shortName(tag.name.text)} has no closing >`,
        tag.start,
        tag.nameEnd,
      );
    }
  }

  private finishAttributes(): void {
    const { cursor, tag } = this;
    const serial = (this.names.tagSerial = (this.names.tagSerial + 1) & 0x3fffffff);
    let declared: Map<string, string> | undefined;
    tag.window = cursor.window;
    tag.prolog = cursor.prolog;
    for (let order = 0; order < tag.attributeCount; order++) {
      const attribute = tag.attributes[order];
      const { name } = attribute;
      if (name.seenInTag === serial) {
        const message = `This tag already has the attribute ${shortName(name.text)}`;
        cursor.report('xml-syntax', message, attribute.nameStart, attribute.nameEnd);
      }
      name.seenInTag = serial;
      if (attribute.form === ValueForm.Escaped) this.checkEscapes(attribute);
      if (name.declaredPrefix !== undefined) {
        (declared ??= new Map()).set(
          name.declaredPrefix,
          intern(tag.valueOf(attribute) ?? UNREADABLE_NAMESPACE),
        );
      } else if (name.prefix !== '') tag.hasPrefixedAttribute = true;
    }
    if (declared) tag.namespaces = new NamespaceScope(tag.namespaces, declared);
  }

  private checkEscapes(attribute: Attribute): void {
    const { cursor } = this;
    const { codes } = cursor;
    const end = attribute.valueEnd;
    for (
      let index = attribute.valueStart;
      index < end;
      index = findClass(codes, index + 1, end, Class.TextStop)
    ) {
      if (codes[index] === Char.Ampersand) {
        if (acceptReference(cursor, index, inAttribute(referenceAt(cursor, index))) !== undefined) continue;
      } else if (CLASSES[codes[index]] & Class.Forbidden) readForbidden(cursor, index);
      else continue;
      attribute.form = ValueForm.Unreadable;
      return;
    }
  }
}

export const TOO_MUCH_MARKUP = `This markup is longer than the limit of ${formatCount(XmlLimit.MarkupLength)} characters`;
