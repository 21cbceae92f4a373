import type { CancellationToken, Hover, Position } from 'vscode-languageserver';
import { type CommandTarget, DocumentCommand } from '../../../../shared/src/protocol.js';
import type { Literal } from '../../analysis/index.js';
import { PeelLimit, type Stage } from '../../payloads/layers/index.js';
import {
  type Preview,
  previewPayload,
  type PreviewOptions,
  previewType,
  previewValue,
  type Row,
} from '../../previews/index.js';
import type { Binding, TypeSource } from '../../typing/typing.js';
import { encodedBytesOf, stagesOf } from '../payloads/literal-payload.js';
import type { Client } from '../client.js';
import type { OpenDocument } from '../workspace/open-document.js';
import type { HoverImages } from './hover-images.js';
import { linkTarget, MARKDOWN, type Markup, PLAIN_TEXT } from '../markup.js';
import { describeSource } from './status.js';

type Link = readonly [title: string, command: string];

/** What the value is, what can be done with it, and then its type. */
export async function hoverAt(
  client: Client,
  images: HoverImages,
  document: OpenDocument,
  position: Position,
  token: CancellationToken,
): Promise<Hover | null> {
  const check = document.guard(token);
  const { literal, settings } = await document.literalAt(document.offsetAt(position), token);
  if (!literal) return null;
  const range = document.rangeOf(literal);
  const hasMarkdown = client.capabilities.textDocument?.hover?.contentFormat?.includes('markdown') ?? true;
  const markup = hasMarkdown ? MARKDOWN : PLAIN_TEXT;
  const options = { ...settings, now: new Date() };

  const { binding } = literal;
  let preview =
    binding && !literal.problem && !encodedBytesOf(literal) ? valuePreview(literal, options) : undefined;
  const stages = preview ? undefined : await stagesOf(literal, PeelLimit.Hover, check);
  if (stages) preview = await previewPayload(stages, options);
  check();
  if (!preview && !binding) return null;

  const blocks: (string | undefined)[] = [];
  if (preview) {
    const isOurClient = hasMarkdown && client.hasDocumentCommands;
    const key = `${document.stamp}:${literal.start}`;
    const image =
      isOurClient &&
      stages &&
      preview.image &&
      (await images.markdownFor(stages.at(-1)!, preview.image, key));
    check();
    const details = [linesOf(preview.rows, markup), preview.code && markup.codeBlock(preview.code)];
    const links = isOurClient
      ? commandLinks(stages ? payloadLinks(client, literal, stages) : valueLinks(literal), {
          uri: document.uri,
          position,
        })
      : '';
    blocks.push(
      markup.strong(preview.headline),
      // An image fills most of a hover, and what comes late would have to be scrolled to.
      ...(image ? [image, links, ...details] : [...details, links]),
      hasMarkdown && binding ? '---' : '',
    );
  }
  if (binding) blocks.push(...typeBlocks(binding, markup));
  return { contents: { kind: markup.kind, value: blocks.filter(Boolean).join('\n\n') }, range };
}

function valuePreview(literal: Literal, options: PreviewOptions): Preview | undefined {
  const { builtIn, text } = literal.asXsd;
  // A format with its own spelling would not accept XSD's canonical form, so that is not shown.
  return previewValue(builtIn, text, { ...options, isOwnSpelling: text !== literal.text });
}

function typeBlocks({ type, source, declaration }: Binding, markup: Markup): (string | undefined)[] {
  const { rows, documentation } = previewType(type, declaration);
  const heading = `${markup.code(type.name)} ${markup.text(originOf(source))}`;
  return [heading, linesOf(rows, markup), documentation && markup.text(documentation)];
}

function originOf(source: TypeSource): string {
  if (source.kind === 'shape') return 'guessed from its shape';
  return source.kind === 'inferred' ? `inferred from ${source.name}` : `from ${describeSource(source)}`;
}

function linesOf(rows: readonly Row[], markup: Markup): string {
  return rows
    .map(
      ({ label, value, isCode }) =>
        `${markup.text(label)}: ${isCode ? markup.code(value) : markup.text(value)}`,
    )
    .join(markup.lineBreak);
}

const LONGEST_UNWRAPPED_OCTETS = 57;

function payloadLinks(client: Client, literal: Literal, stages: readonly Stage[]): Link[] {
  const { atomicType, octets = 0, binding, site } = literal;
  const { layer, content } = stages.at(-1)!;
  const replace: Link[] =
    client.hasPayloadCommands && binding?.payload?.role !== 'digest'
      ? [['Replace from file', DocumentCommand.replaceFromFile]]
      : [];
  if (stages[0].source.octets === 0) return replace;
  const links: Link[] = [['Open', DocumentCommand.openDecoded]];
  if (layer) links.push(['Save as', DocumentCommand.saveDecoded]);
  if (content.text) links.push(['Copy text', DocumentCommand.copyDecoded]);
  if (!content.text || content.image) links.push(...replace);
  const wraps = atomicType?.builtIn === 'base64Binary' && !binding?.keepsSpelling && !site.isAttribute;
  if (wraps && octets > LONGEST_UNWRAPPED_OCTETS) links.push(['Rewrap', DocumentCommand.rewrapBase64]);
  return links;
}

function valueLinks({ atomicType }: Literal): Link[] {
  const convert: Link = ['Convert timezone', DocumentCommand.convertTimezone];
  const add: Link = ['Add duration', DocumentCommand.addDuration];
  switch (atomicType?.builtIn) {
    case 'dateTime':
    case 'dateTimeStamp':
      return [convert, add, ['Convert to epoch', DocumentCommand.dateTimeToEpoch]];
    case 'time':
      return [convert, add];
    default:
      return /^date$|duration$/i.test(atomicType?.builtIn ?? '') ? [add] : [];
  }
}

function commandLinks(links: readonly Link[], target: CommandTarget): string {
  const query = linkTarget(encodeURIComponent(JSON.stringify([target])));
  return links.map(([title, command]) => `[${title}](command:${command}?${query})`).join(' · ');
}
