/** docs/limits.md states these. */
export const enum SchemaLimit {
  FileBytes = 16 * 1024 * 1024,
  CatalogBytes = 2 * 1024 * 1024,
  /** Files that one schema is made of, and catalogs that one document consults. */
  Files = 2000,
  /** Elements of the schema language in all of one schema's files. */
  Nodes = 100_000,
  /** Steps from the first file, by include, import, redefine or override. */
  ImportDepth = 100,
  /** Elements within elements, and definitions that build on definitions. */
  Nesting = 200,
  /** Restrictions, lists and union members behind one simple type. */
  TypeParts = 2000,
  /** Schema hints in one start tag, and different sets of hinted schemas in one document. */
  Hints = 200,
  /** Start tags with different hints in one document. */
  HintedTags = 5000,
  /** Schemas that declare one element and are checked side by side. */
  Versions = 32,
}
