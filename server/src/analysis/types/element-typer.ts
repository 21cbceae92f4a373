import type { Settings } from '../../../../shared/src/protocol.js';
import type { DocumentSchemas } from '../../schema/index.js';
import { builtInType } from '../../datatypes/index.js';
import type { SimpleType } from '../../datatypes/simple-type.js';
import type { Binding, ElementTyping, TypeSource } from '../../typing/typing.js';
import { vocabularyTyping } from '../../vocabularies/index.js';
import { compileRules } from '../../vocabularies/user-rules.js';
import type { Tag } from '../../xml/tag.js';
import { ContextTable, ElementData, type Context } from './context.js';
import { withFormatKnowledge } from './format-knowledge.js';
import { Slot } from './slot.js';
import { readPayload, readStatement, type Statement } from './stated-types.js';

/** Decides each element's type: the document's own word first, then rules, schemas and vocabularies. */
export class ElementTyper {
  /** What is wrong with the `xsdlens.types` rules that were left out. */
  readonly ruleProblems: readonly string[];
  private readonly table = new ContextTable();
  private readonly rules: ElementTyping | undefined;
  private readonly statedDataByContext = new WeakMap<Context, Map<SimpleType, ElementData>>();

  constructor(
    private readonly schemas: DocumentSchemas,
    private readonly settings: Pick<Settings, 'types' | 'xsdVersion'>,
  ) {
    const { typing, problems } = compileRules(settings.types, (name) => this.typeNamed(name));
    this.rules = typing;
    this.ruleProblems = problems;
  }

  /** The data of the document itself, given what its `xml-model` instructions name. */
  documentData(models: readonly string[]): ElementData {
    const typings = [
      this.rules,
      this.schemas.typing(models),
      vocabularyTyping(this.settings.xsdVersion),
    ] as const;
    return new ElementData(this.table.get(typings), undefined, undefined, undefined, models);
  }

  /** The data of an element whose name leads to `named`, once its attributes have had their say. */
  dataOf(named: Context, tag: Tag): ElementData {
    const statement = tag.hasPrefixedAttribute ? readStatement(tag, this.settings.xsdVersion) : undefined;
    let context = named;
    if (statement?.hasSchemaInstanceAttribute) {
      context = context.withSchema(this.schemas.withAttributes(context.schema, tag));
    }
    if (context.dependsOnAttributes) context = context.refine(tag);
    const data = statement ? this.statedData(context, statement) : context.data;
    const payload = data.slot?.isBinary ? readPayload(tag) : undefined;
    return payload ? new ElementData(context, data.slot?.withPayload(payload)) : data;
  }

  private statedData(context: Context, { source, builtIn, isNil }: Statement): ElementData {
    if (isNil) return context.nilData;
    const declared = context.schema?.content;
    const type = builtIn ?? declared?.type;
    if (!source || !type) return context.data;
    const dataByType = this.statedDataByContext.get(context) ?? new Map<SimpleType, ElementData>();
    this.statedDataByContext.set(context, dataByType);
    let data = dataByType.get(type);
    if (data?.slot?.binding.source !== source) {
      const binding = withFormatKnowledge(statedBinding(type, source, declared), context.data.slot?.binding);
      dataByType.set(type, (data = new ElementData(context, new Slot(binding))));
    }
    return data;
  }

  /** `xs:date`, `date`, or a schema's type as `Q{namespace}name`. */
  private typeNamed(name: string): SimpleType | undefined {
    const expanded = /^Q?\{([^}]*)\}(.+)$/.exec(name);
    if (expanded) return this.schemas.namedType(expanded[1], expanded[2]);
    return (
      builtInType(name.replace(/^xsd?:/, ''), this.settings.xsdVersion) ?? this.schemas.namedType('', name)
    );
  }
}

/** A schema that has followed the stated type also knows the element's default or fixed value. */
function statedBinding(type: SimpleType, source: TypeSource, declared: Binding | undefined): Binding {
  if (declared?.type.builtIn === type.builtIn) return { ...declared, source };
  return { type, source, allowsEmpty: declared?.allowsEmpty };
}
