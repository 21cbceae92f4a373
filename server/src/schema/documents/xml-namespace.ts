import { XML_NAMESPACE, XSD_NAMESPACE } from '../../xml/namespaces.js';
import { parseSchemaFile, type SchemaFile } from './schema-file.js';

const TEXT = `<schema xmlns="${XSD_NAMESPACE}" targetNamespace="${XML_NAMESPACE}">
  <attribute name="lang"><simpleType><union memberTypes="language">
    <simpleType><restriction base="string"><length value="0"/></restriction></simpleType>
  </union></simpleType></attribute>
  <attribute name="space"><simpleType><restriction base="NCName">
    <enumeration value="default"/><enumeration value="preserve"/>
  </restriction></simpleType></attribute>
  <attribute name="base" type="anyURI"/>
  <attribute name="id" type="ID"/>
  <attributeGroup name="specialAttrs">
    <attribute ref="xml:base"/><attribute ref="xml:lang"/><attribute ref="xml:space"/><attribute ref="xml:id"/>
  </attributeGroup>
</schema>`;

let parsed: SchemaFile | undefined;

/** `xml:lang` and its kin. Most schemas import them from a remote file, and nobody should have to fetch that. */
export function xmlNamespaceSchema(): SchemaFile {
  return (parsed ??= parseSchemaFile(TEXT, undefined, '1.0'));
}
