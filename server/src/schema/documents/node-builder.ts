import { DEFAULT_SEVERITY, type Problem } from '../../../../shared/src/problem.js';
import { detach } from '../../../../shared/src/text/detach.js';
import type { XsdVersion } from '../../datatypes/simple-type.js';
import type { Cursor } from '../../xml/cursor.js';
import type { ScanHandler } from '../../xml/handler.js';
import { XSD_NAMESPACE } from '../../xml/namespaces.js';
import type { Tag } from '../../xml/tag.js';
import { SchemaLimit } from '../limits.js';
import { WSDL_NAMESPACES } from '../names.js';
import { meetsConditions } from './conditions.js';
import { SCHEMA_NAMES } from './scanning.js';
import { keepAttribute, newNode, type NodeDraft, type SchemaNode, UNUSED_KINDS } from './schema-node.js';
import type { SchemaText } from './schema-text.js';

/** What an open element is to the builder. */
export type Frame = NodeDraft | 'document' | 'service' | 'ignored';

/** Builds the nodes of a schema file as the scanner reads it, and keeps nothing else. */
export class NodeBuilder implements ScanHandler<Frame> {
  readonly wantsAllText = false;
  readonly names = SCHEMA_NAMES;
  /** `schema` stands for a WSDL too. */
  root: 'schema' | 'other' | undefined = undefined;
  readonly schemas: SchemaNode[] = [];
  readonly serviceImports: string[] = [];
  readonly nodes: NodeDraft[] = [];
  /** How many further nodes the definitions hold that the scanner has not seen. */
  postponedCount = 0;
  firstProblem: Problem | undefined = undefined;
  private characters = 0;

  constructor(
    private readonly file: SchemaText,
    private readonly version: XsdVersion,
  ) {}

  get nodeCount(): number {
    return this.nodes.length + this.postponedCount;
  }

  get isFull(): boolean {
    return this.nodeCount > SchemaLimit.Nodes || this.characters > SchemaLimit.FileBytes;
  }

  problem(problem: Problem): void {
    if ((problem.severity ?? DEFAULT_SEVERITY[problem.code]) === 'error') this.firstProblem ??= problem;
  }

  startElement(cursor: Cursor<Frame>, tag: Tag): Frame {
    const parent = cursor.open.data;
    if (parent === 'ignored' || this.isFull) return 'ignored';
    if (typeof parent === 'string') return this.startOutside(cursor, tag, parent);
    if (tag.namespace !== XSD_NAMESPACE || UNUSED_KINDS.has(tag.localName)) return 'ignored';
    if (!meetsConditions(tag, this.version)) return 'ignored';
    const child = this.nodeFor(cursor, tag);
    parent.children.push(child);
    if (cursor.open.depth < SchemaLimit.Nesting) return child;
    // What is cut off here leaves a particle that refers to nothing, so that its content counts as unknown.
    Object.assign(child, { kind: 'group' });
    const start = cursor.window.start + tag.start;
    const message = `Its elements are nested more than ${SchemaLimit.Nesting} deep`;
    this.problem({ code: 'xml-limit', message, start, end: start });
    return 'ignored';
  }

  text(): void {}

  reference(): void {}

  private startOutside(cursor: Cursor<Frame>, tag: Tag, parent: 'document' | 'service'): Frame {
    const isSchema = tag.namespace === XSD_NAMESPACE && tag.localName === 'schema';
    const isService = WSDL_NAMESPACES.includes(tag.namespace);
    if (parent === 'document') {
      if (this.root) return 'ignored';
      this.root = isSchema || isService ? 'schema' : 'other';
    }
    if (isSchema) {
      // Editors mark a schema for XSD 1.0 with vc:maxVersion="1.1". To the letter, that would leave it empty.
      const isFallback = !meetsConditions(tag, this.version);
      const node = Object.assign(this.nodeFor(cursor, tag), { isFallback });
      this.schemas.push(node);
      return isFallback && !meetsConditions(tag, '1.0') ? 'ignored' : node;
    }
    if (!isService || tag.localName === 'documentation') return 'ignored';
    const location = ['import', 'include'].includes(tag.localName)
      ? tag.attribute('', 'location')
      : undefined;
    if (location !== undefined && this.serviceImports.length < SchemaLimit.Files) {
      this.characters += location.length;
      this.serviceImports.push(detach(location));
    }
    return 'service';
  }

  private nodeFor({ window }: Cursor<Frame>, tag: Tag): NodeDraft {
    const declaration = this.file.declarationAt(window.start + tag.start);
    const node = newNode(tag.localName, tag.namespaces, declaration);
    for (let order = 0; order < tag.attributeCount && !this.isFull; order++) {
      const attribute = tag.attributes[order];
      const value = attribute.name.prefix === '' ? tag.valueOf(attribute) : undefined;
      if (value === undefined) continue;
      this.characters += value.length;
      keepAttribute(node, attribute.name.localName, value, window.start + attribute.valueStart);
    }
    this.nodes.push(node);
    return node;
  }
}
