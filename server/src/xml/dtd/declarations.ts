import { describeCharacter } from '../../../../shared/src/values/messages.js';
import { targetFault } from '../instructions.js';
import { XmlLimit } from '../limits.js';
import { shortName } from '../messages.js';
import { Name } from '../names.js';
import { AttributeDefaults } from './attribute-defaults.js';
import { skipContentSpec } from './content-spec.js';
import { characterOrFault, REFERENCE, type Entities, type Entity } from './entities.js';
import { DtdFault, Tokens } from './tokens.js';

/** Where one starts another, the longer comes first. */
const ATTRIBUTE_TYPES = ['CDATA', 'IDREFS', 'IDREF', 'ID', 'ENTITY', 'ENTITIES', 'NMTOKENS', 'NMTOKEN'];
const NOT_IN_PUBLIC_ID = /[^ \r\na-zA-Z\d'()+,./:=?;!*#@$_%-]/u;

/** Checks a DOCTYPE's grammar, and gathers its entities and attribute defaults. A fault throws a `DtdFault`. */
export class DeclarationReader {
  /** By the element's name as it is written. */
  readonly defaults = new Map<string, AttributeDefaults>();
  private readonly definedAttributes = new Set<string>();
  private readonly parameterEntities = new Map<string, Entity>();
  private readonly checkedParameters = new Set<string>();
  private readonly openParameters = new Set<string>();
  /** An external parameter entity is never read, and may declare anything first. So no later declaration is trusted. */
  private followsParameter = false;

  constructor(
    private readonly entities: Entities,
    private readonly isXml11: boolean,
    private readonly isStandalone: boolean,
  ) {}

  /** `text` runs from `<!DOCTYPE` to its `>`. */
  readDoctype(text: string): void {
    const tokens = new Tokens(text);
    tokens.require('<!DOCTYPE');
    tokens.requireSpace();
    tokens.name();
    if (tokens.acceptSpace() && !tokens.sees('[') && !tokens.sees('>')) {
      skipExternalId(tokens, 'SYSTEM, PUBLIC, [ or >');
      this.entities.isIncomplete = !this.isStandalone;
      tokens.acceptSpace();
    }
    if (tokens.accept('[')) {
      for (tokens.acceptSpace(); !tokens.accept(']'); tokens.acceptSpace()) this.readDeclaration(tokens);
    }
    finish(tokens);
  }

  private readDeclaration(tokens: Tokens): void {
    if (tokens.accept('<!--')) return skipComment(tokens);
    if (tokens.accept('<?')) return skipInstruction(tokens);
    if (tokens.accept('%')) return this.readParameterReference(tokens);
    const opener = tokens.accept('<!ELEMENT', '<!ATTLIST', '<!ENTITY', '<!NOTATION');
    if (!opener) tokens.expected('<!ELEMENT, <!ATTLIST, <!ENTITY, <!NOTATION or ]');
    tokens.requireSpace();
    if (opener === '<!ENTITY') this.readEntity(tokens);
    else if (opener === '<!ATTLIST') this.readAttributeList(tokens);
    else {
      if (opener === '<!ELEMENT') tokens.name();
      else nameWithoutColon(tokens, 'a notation');
      tokens.requireSpace();
      if (opener === '<!ELEMENT') skipContentSpec(tokens);
      else skipExternalId(tokens, 'SYSTEM or PUBLIC', true);
    }
    finish(tokens);
  }

  private readParameterReference(tokens: Tokens): void {
    const start = tokens.index - 1;
    const name = tokens.name();
    tokens.require(';');
    const subject = `The parameter entity %${shortName(name)};`;
    const fault = (message: string) => new DtdFault(message, start, tokens.index, 'xml-entity');
    const entity = this.parameterEntities.get(name);
    if (!entity && this.isStandalone) throw fault(`${subject} is not declared`);
    this.followsParameter = true;
    this.entities.isIncomplete = !this.isStandalone;
    if (this.openParameters.has(name)) throw fault(`${subject} refers to itself`);
    const isTooDeep = this.openParameters.size === XmlLimit.EntityDepth;
    if (entity?.kind !== 'internal' || this.checkedParameters.has(name) || isTooDeep) return;
    this.checkedParameters.add(name);
    this.openParameters.add(name);
    try {
      const inner = new Tokens(entity.replacement);
      for (inner.acceptSpace(); !inner.isAtEnd; inner.acceptSpace()) this.readDeclaration(inner);
    } catch (error) {
      if (!(error instanceof DtdFault)) throw error;
      throw fault(
        error.code === 'xml-entity' ? error.message : `${subject} is not well-formed. ${error.message}`,
      );
    }
    this.openParameters.delete(name);
  }

  private readEntity(tokens: Tokens): void {
    const isParameter = tokens.accept('%') !== undefined;
    if (isParameter) tokens.requireSpace();
    const name = nameWithoutColon(tokens, 'an entity');
    tokens.requireSpace();
    let entity: Entity = { kind: 'external' };
    if (tokens.isAtQuote) entity = { kind: 'internal', replacement: this.readEntityValue(tokens) };
    else {
      skipExternalId(tokens, 'a value in quotes, SYSTEM or PUBLIC');
      if (tokens.acceptSpace() && !isParameter && tokens.accept('NDATA')) {
        tokens.requireSpace();
        tokens.name();
        entity = { kind: 'unparsed' };
      }
    }
    if (!isParameter) this.entities.declare(name, this.followsParameter ? { kind: 'unknown' } : entity);
    else if (!this.parameterEntities.has(name)) this.parameterEntities.set(name, entity);
  }

  /** Character references are replaced now, and those to entities when this one is used. */
  private readEntityValue(tokens: Tokens): string {
    const { value, start } = tokens.quoted();
    const percent = start + value.indexOf('%');
    if (percent >= start) {
      const message =
        "Inside a document, an entity's value cannot hold %; write &#37; for the character itself";
      throw new DtdFault(message, percent, percent + 1);
    }
    for (const { 0: whole, 1: name, index } of value.matchAll(REFERENCE)) {
      const fault = characterOrFault(name, this.isXml11)?.fault;
      if (fault) throw new DtdFault(fault.message, start + index, start + index + whole.length);
    }
    return value
      .replace(/\r\n?/g, '\n')
      .replace(REFERENCE, (whole, name: string) => characterOrFault(name, this.isXml11)?.text ?? whole);
  }

  private readAttributeList(tokens: Tokens): void {
    const element = tokens.name();
    while (tokens.acceptSpace() && !tokens.sees('>')) {
      const name = tokens.name();
      tokens.requireSpace();
      skipAttributeType(tokens);
      tokens.requireSpace();
      // The first definition of an attribute counts.
      const key = `${element} ${name}`;
      const counts = !this.followsParameter && !this.definedAttributes.has(key);
      this.definedAttributes.add(key);
      if (tokens.accept('#REQUIRED', '#IMPLIED')) continue;
      if (tokens.accept('#FIXED')) tokens.requireSpace();
      else if (!tokens.isAtQuote) tokens.expected('#REQUIRED, #IMPLIED, #FIXED or a value in quotes');
      const value = this.readDefault(tokens);
      if (!counts) continue;
      if (!this.defaults.has(element)) this.defaults.set(element, new AttributeDefaults());
      this.defaults.get(element)!.add(new Name(name, 0), value);
    }
  }

  /** As XML reads it; `undefined` if that is unknown, or too long to matter. */
  private readDefault(tokens: Tokens): string | undefined {
    const { value, start } = tokens.quoted();
    const lessThan = start + value.indexOf('<');
    if (lessThan >= start)
      throw new DtdFault('An attribute cannot hold <; write &lt;', lessThan, lessThan + 1);
    const { text, fault, faultInAttribute } = this.entities.expandText(value.replace(/\r\n|[\t\n\r]/g, ' '));
    const { code, message } = fault ?? faultInAttribute ?? {};
    if (message !== undefined && code !== 'xml-limit')
      throw new DtdFault(message, start, start + value.length, code);
    return text !== undefined && text.length <= XmlLimit.DefaultLength ? text : undefined;
  }
}

function finish(tokens: Tokens): void {
  tokens.acceptSpace();
  tokens.require('>');
}

function nameWithoutColon(tokens: Tokens, owner: string): string {
  const start = tokens.index;
  const name = tokens.name();
  if (name.includes(':')) throw new DtdFault(`The name of ${owner} cannot hold a colon`, start, tokens.index);
  return name;
}

function skipExternalId(tokens: Tokens, expected: string, mayBePublicAlone = false): void {
  const keyword = tokens.accept('SYSTEM', 'PUBLIC') ?? tokens.expected(expected);
  tokens.requireSpace();
  const { value, start } = tokens.quoted();
  if (keyword === 'SYSTEM') return;
  const stray = NOT_IN_PUBLIC_ID.exec(value);
  if (stray) {
    const at = start + stray.index;
    throw new DtdFault(
      `A public identifier cannot hold ${describeCharacter(stray[0])}`,
      at,
      at + stray[0].length,
    );
  }
  if (tokens.acceptSpace() && tokens.isAtQuote) tokens.quoted();
  else if (!mayBePublicAlone) tokens.expected('a space and the address, in quotes,');
}

function skipAttributeType(tokens: Tokens): void {
  if (tokens.accept(...ATTRIBUTE_TYPES)) return;
  const isNotation = tokens.accept('NOTATION') !== undefined;
  if (isNotation) tokens.requireSpace();
  tokens.require('(', isNotation ? '(' : "an attribute's type, such as CDATA,");
  do {
    tokens.acceptSpace();
    if (isNotation) tokens.name();
    else tokens.nameToken();
    tokens.acceptSpace();
  } while (tokens.accept('|'));
  tokens.require(')', '| or )');
}

function skipComment(tokens: Tokens): void {
  tokens.upTo('--', 'This comment has no closing -->');
  if (!tokens.accept('>')) throw new DtdFault('A comment cannot hold --', tokens.index - 2, tokens.index);
}

function skipInstruction(tokens: Tokens): void {
  const start = tokens.index;
  const fault = targetFault(`${tokens.upTo('?>', 'This processing instruction has no closing ?>')}?>`);
  if (fault) throw new DtdFault(fault.message, start + fault.start, start + Math.max(1, fault.end));
}
