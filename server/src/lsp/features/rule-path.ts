import type { Literal } from '../../analysis/index.js';

/** The path for a type rule. The parent's name keeps it from matching namesakes elsewhere: `//order/@placed`. */
export function rulePathOf({ path, site }: Literal): string {
  const names = path.map(({ localName }) => localName);
  if (site.attribute) names.push(`@${site.attribute.localName}`);
  return `//${names.slice(-2).join('/')}`;
}
