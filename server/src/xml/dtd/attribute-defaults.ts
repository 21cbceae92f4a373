import { intern } from '../../../../shared/src/text/detach.js';
import type { Name } from '../names.js';
import { UNREADABLE_NAMESPACE, type NamespaceScope } from '../namespaces.js';

interface DefaultAttribute {
  readonly name: Name;
  /** `undefined` when it holds an entity that we do not know. */
  readonly value: string | undefined;
}

/** The attributes that a DOCTYPE gives to every element of one name that lacks them. */
export class AttributeDefaults {
  /** By prefix. */
  readonly namespaces = new Map<string, string>();
  hasPrefixedAttribute = false;
  private readonly byLocalName = new Map<string, DefaultAttribute[]>();

  add(name: Name, value: string | undefined): void {
    if (name.declaredPrefix !== undefined) {
      this.namespaces.set(name.declaredPrefix, intern(value ?? UNREADABLE_NAMESPACE));
      return;
    }
    this.hasPrefixedAttribute ||= name.prefix !== '';
    if (!this.byLocalName.get(name.localName)?.push({ name, value }))
      this.byLocalName.set(name.localName, [{ name, value }]);
  }

  valueOf(namespace: string, localName: string, scope: NamespaceScope): string | undefined {
    const isWanted = ({ name }: DefaultAttribute) =>
      namespace === (name.prefix === '' ? '' : name.namespaceIn(scope));
    return this.byLocalName.get(localName)?.find(isWanted)?.value;
  }
}
