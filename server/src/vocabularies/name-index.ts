import { matchesName, type PathStep } from './path.js';

/** Finds the steps that match a name without testing each, since a project may have thousands of rules. */
export class NameIndex<Item extends { readonly step: PathStep }> {
  private readonly byLocalName = new Map<string, Item[]>();
  private readonly withWildcard: Item[] = [];

  constructor(items: readonly Item[]) {
    for (const item of items) {
      const { localNames } = item.step.name;
      if (!localNames) this.withWildcard.push(item);
      for (const name of localNames ?? []) {
        if (!this.byLocalName.get(name)?.push(item)) this.byLocalName.set(name, [item]);
      }
    }
  }

  /** In no particular order. */
  matching(namespace: string, localName: string, isAttribute: boolean): Item[] {
    return [...(this.byLocalName.get(localName) ?? []), ...this.withWildcard].filter(
      ({ step }) => step.isAttribute === isAttribute && matchesName(step.name, namespace, localName),
    );
  }
}
