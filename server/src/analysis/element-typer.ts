import type { Settings } from '../../../shared/src/protocol.js';
import type { DocumentSchemas } from '../schema/index.js';
import { builtInType } from '../schema/types/index.js';
import type { SimpleType } from '../schema/types/simple-type.js';
import type { Binding, ElementTyping, TypeSource } from '../schema/typing.js';
import { vocabularyTyping } from '../vocabularies/index.js';
import { compileRules } from '../vocabularies/rules.js';
import type { Tag } from '../xml/tag.js';
import { ContextTable, withFormatKnowledge, type Context } from './contexts.js';
import { Place } from './place.js';
import { Slot } from './slot.js';
import { readPayload, readStatement, type Statement } from './stated-types.js';

/** Decides each element's type: the document's own word first, then rules, schemas and vocabularies. */
export class ElementTyper {
  /** What is wrong with the `xsdlens.types` rules that were left out. */
  readonly ruleProblems: readonly string[];
  private readonly table = new ContextTable();
  private readonly rules: ElementTyping | undefined;
  private readonly statedPlaces = new WeakMap<Context, Map<SimpleType, Place>>();

  constructor(
    private readonly schemas: DocumentSchemas,
    private readonly settings: Pick<Settings, 'types' | 'xsdVersion'>,
  ) {
    const { typing, problems } = compileRules(settings.types, (name) => this.typeNamed(name));
    this.rules = typing;
    this.ruleProblems = problems;
  }

  /** The place of the document itself, given what its `xml-model` instructions name. */
  documentPlace(models: readonly string[]): Place {
    const typings = [
      this.rules,
      this.schemas.typing(models),
      vocabularyTyping(this.settings.xsdVersion),
    ] as const;
    return new Place(this.table.get(typings), undefined, undefined, undefined, models);
  }

  /** The place of an element whose name leads to `named`, once its attributes have had their say. */
  placeOf(named: Context, tag: Tag): Place {
    const statement = tag.hasPrefixedAttribute ? readStatement(tag, this.settings.xsdVersion) : undefined;
    let context = named;
    if (statement?.hasSchemaInstanceAttribute) {
      context = context.withSchema(this.schemas.withAttributes(context.schema, tag));
    }
    if (context.dependsOnAttributes) context = context.refine(tag);
    const place = statement ? this.statedPlace(context, statement) : context.place;
    const payload = place.slot?.isBinary ? readPayload(tag) : undefined;
    return payload ? new Place(context, place.slot?.withPayload(payload)) : place;
  }

  private statedPlace(context: Context, { source, builtIn, isNil }: Statement): Place {
    if (isNil) return new Place(context, undefined);
    const declared = context.schema?.content;
    const type = builtIn ?? declared?.type;
    if (!source || !type) return context.place;
    const places = this.statedPlaces.get(context) ?? new Map<SimpleType, Place>();
    this.statedPlaces.set(context, places);
    let place = places.get(type);
    if (place?.slot?.binding.source !== source) {
      const binding = withFormatKnowledge(statedBinding(type, source, declared), context.place.slot?.binding);
      places.set(type, (place = new Place(context, new Slot(binding))));
    }
    return place;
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
