import { Base64BinaryValue } from '../../../../shared/src/values/binary.js';
import type { Picture } from '../../payloads/content.js';
import type { Stage } from '../../payloads/layers/index.js';
import type { TemporaryFiles } from '../../project/host.js';
import { linkTarget } from '../markup.js';

/** VS Code cuts a hover at 100,000 characters. */
const LARGEST_INLINE_OCTETS = 48 << 10;
/** An image has to be decoded whole, which a mere hover should not do beyond this. */
const LARGEST_OCTETS = 16 << 20;
const BOX = { width: 360, height: 160 };
/** Desktop VS Code refuses these endings outside its own folders, while an image is drawn by its bytes. */
const REFUSED_ENDINGS = ['ico', 'avif', 'apng'];

/** Puts images into hovers: small ones inline, and a large one through a temporary file. */
export class HoverImages {
  /** Only one hover shows at a time, so one file is kept. */
  private last: { readonly key: string; readonly url: string } | undefined;

  constructor(private readonly temporaryFiles: TemporaryFiles) {}

  /** `key` names the value in this version of its document. The size is written as VS Code reads it. */
  async markdownFor(stage: Stage, image: Picture, key: string): Promise<string | undefined> {
    const { source, extent } = stage;
    // A temporary file that is kept in memory has no address that a hover can show.
    const largest = this.temporaryFiles.contentOf ? LARGEST_INLINE_OCTETS : LARGEST_OCTETS;
    if (extent !== 'whole' || source.octets > largest) return undefined;
    const url =
      source.octets <= LARGEST_INLINE_OCTETS
        ? `data:${image.mediaType};base64,${Base64BinaryValue.encode(source.read(source.octets))}`
        : await this.fileFor(stage, key);
    return `![](${linkTarget(url)}${sizeOf(image)})`;
  }

  private async fileFor({ source, content: { ending } }: Stage, key: string): Promise<string> {
    if (this.last?.key === key) return this.last.url;
    const name = `preview.${REFUSED_ENDINGS.includes(ending) ? 'png' : ending}`;
    const url = await this.temporaryFiles.create(name, [source.read(source.octets)]);
    if (this.last) this.temporaryFiles.delete(this.last.url);
    this.last = { key, url };
    return url;
  }
}

function sizeOf({ width, height }: Picture): string {
  if (!width || !height) return `|height=${BOX.height}`;
  const scale = Math.min(BOX.width / width, BOX.height / height);
  return scale < 1 ? `|width=${Math.max(1, Math.round(width * scale))}` : '';
}
