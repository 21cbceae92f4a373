import type { ExpandedName } from '../xml/namespaces.js';

export const WSDL_NAMESPACES = ['http://schemas.xmlsoap.org/wsdl/', 'http://www.w3.org/ns/wsdl'];

export function nameKey({ namespace, localName }: ExpandedName): string {
  return `${localName} ${namespace}`;
}

/** The items of a list that white space separates. */
export function tokens(list: string | undefined): string[] {
  return list?.match(/[^ \t\r\n]+/g) ?? [];
}
