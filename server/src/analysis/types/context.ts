import type { Binding, ElementTyping } from '../../typing/typing.js';
import type { Name } from '../../xml/names.js';
import type { Tag } from '../../xml/tag.js';
import { withFormatKnowledge } from './format-knowledge.js';
import { isSignature } from './signature.js';
import { isSameSlot, Slot } from './slot.js';

/** What the user's rules, the schemas and the vocabularies know, in the order in which they count. */
type Typings = readonly [
  rules: ElementTyping | undefined,
  schema: ElementTyping | undefined,
  vocabulary: ElementTyping | undefined,
];

interface Transition<Target> {
  readonly name: Name;
  readonly namespace: string;
  readonly target: Target;
}

export interface ChildTransition extends Transition<Context> {
  readonly isSignature: boolean;
}

/** One state of all three sources of types together, with its transitions cached by name. */
export class Context {
  /** An element in this context whose own tag changes nothing. */
  readonly data: ElementData;
  /** One that says `xsi:nil`. */
  readonly nilData: ElementData = new ElementData(this, undefined);
  readonly dependsOnAttributes: boolean;
  readonly dependsOnOrder: boolean;
  private readonly children: (ChildTransition | undefined)[] = [];
  private readonly attributes: (Transition<Slot | undefined> | undefined)[] = [];

  constructor(
    private readonly table: ContextTable,
    private readonly typings: Typings,
  ) {
    this.data = new ElementData(this, slotOf(typings.map((typing) => typing?.content)));
    this.dependsOnAttributes = typings.some((typing) => typing?.refine);
    this.dependsOnOrder = typings.some((typing) => typing?.after);
  }

  get schema(): ElementTyping | undefined {
    return this.typings[1];
  }

  child(name: Name, namespace: string): ChildTransition {
    const { children } = this;
    const known = name.id < children.length ? children[name.id] : undefined;
    return known?.name === name && known.namespace === namespace ? known : this.addChild(name, namespace);
  }

  attribute(name: Name, namespace: string): Slot | undefined {
    const { attributes } = this;
    const known = name.id < attributes.length ? attributes[name.id] : undefined;
    return known?.name === name && known.namespace === namespace
      ? known.target
      : this.addAttribute(name, namespace);
  }

  refine(tag: Tag): Context {
    return this.map((typing) => (typing.refine ? typing.refine(tag) : typing));
  }

  after(tag: Tag): Context {
    return this.map((typing) => typing.after?.(tag) ?? typing);
  }

  withSchema(schema: ElementTyping | undefined): Context {
    return schema === this.schema ? this : this.table.get([this.typings[0], schema, this.typings[2]]);
  }

  private addChild(name: Name, namespace: string): ChildTransition {
    const target = this.map((typing) => typing.child(namespace, name.localName));
    return (this.children[name.id] = {
      name,
      namespace,
      target,
      isSignature: isSignature(namespace, name.localName),
    });
  }

  private addAttribute(name: Name, namespace: string): Slot | undefined {
    const target = slotOf(this.typings.map((typing) => typing?.attribute(namespace, name.localName)));
    this.attributes[name.id] = { name, namespace, target };
    return target;
  }

  private map(change: (typing: ElementTyping) => ElementTyping | undefined): Context {
    const [rules, schema, vocabulary] = this.typings;
    return this.table.get([
      rules && change(rules),
      schema && change(schema),
      vocabulary && change(vocabulary),
    ]);
  }
}

type Level<Next> = Map<ElementTyping | undefined, Next>;

/** Past this many contexts the table starts afresh, which costs only time. */
const CONTEXTS_KEPT = 100_000;

/** Gives one `Context` for each combination of typings, so that states can be compared by identity. */
export class ContextTable {
  private readonly contexts: Level<Level<Level<Context>>> = new Map();
  private size = 0;

  get(typings: Typings): Context {
    const [rules, schema, vocabulary] = typings;
    const known = this.contexts.get(rules)?.get(schema)?.get(vocabulary);
    if (known) return known;
    if (++this.size % CONTEXTS_KEPT === 0) this.contexts.clear();
    const context = new Context(this, typings);
    levelIn(levelIn(this.contexts, rules), schema).set(vocabulary, context);
    return context;
  }
}

function levelIn<Next>(level: Level<Level<Next>>, typing: ElementTyping | undefined): Level<Next> {
  const next = level.get(typing) ?? new Map<ElementTyping | undefined, Next>();
  level.set(typing, next);
  return next;
}

function slotOf(bindings: readonly (Binding | undefined)[]): Slot | undefined {
  const binding = bindings.find((each) => each !== undefined);
  return binding && new Slot(withFormatKnowledge(binding, bindings.at(-1)));
}

/** The codes that an `xsdlens-ignore` comment silences; none means all. */
export type Ignored = readonly string[];

/** What the analysis keeps with an open element. Immutable. */
export class ElementData {
  constructor(
    readonly context: Context,
    /** The type of its content. */
    readonly slot: Slot | undefined,
    readonly ignored: Ignored | undefined = undefined,
    readonly ignoredInNextChild: Ignored | undefined = undefined,
    /** For the document itself: what its `xml-model` instructions name. */
    readonly models: readonly string[] | undefined = undefined,
  ) {}

  get isNil(): boolean {
    return this === this.context.nilData;
  }
}

export function isSameElementData(first: ElementData, second: ElementData): boolean {
  const remarks = ({ ignored, ignoredInNextChild, models }: ElementData) =>
    JSON.stringify([ignored, ignoredInNextChild, models]);
  return (
    first === second ||
    (first.context === second.context &&
      first.isNil === second.isNil &&
      isSameSlot(first.slot, second.slot) &&
      remarks(first) === remarks(second))
  );
}

export function isIgnored(ignored: Ignored | undefined, code: string): boolean {
  return ignored !== undefined && (ignored.length === 0 || ignored.includes(code));
}
