// A tab that shows a payload's text. All that it takes to save the tab is in its ticket, which the client keeps,
// so a tab outlives the server.
import type { Outcome, TextEdit } from '../../../../shared/src/protocol.js';
import { quote } from '../../../../shared/src/values/messages.js';
import { sizeInWords } from '../../../../shared/src/words.js';
import { hasSignature } from '../../analysis/types/signature.js';
import { nameOfTab } from '../../payloads/files.js';
import { isSignedFrame } from '../../payloads/layers/frames.js';
import { layersOf, PeelLimit, putBackLayers, takeOffLayers } from '../../payloads/layers/index.js';
import type { Layer } from '../../payloads/layers/layer.js';
import { type Minified, savedText, shownText } from '../../payloads/spacing.js';
import { decodeIn, encodeIn, type TextEncoding } from '../../payloads/text.js';
import { StringSource } from '../../xml/text-source.js';
import type { Invocation } from '../invocation.js';
import { offsetsIn } from '../workspace/open-document.js';
import { type Selectable, selectableOf, type Selected } from '../selections/index.js';
import { Refusal } from '../requests.js';
import { type Anchor, Anchors, withHistory } from './anchors.js';
import { type LineBreak, lineBreakIn, withLineBreak } from './line-breaks.js';
import type { SelectedPayload } from './selected-payload.js';

/** What a tab shows. Without a `form` it is a page that describes the content, and cannot be saved. */
export interface TabText {
  readonly fileName: string;
  readonly text: string;
  readonly form?: TextEncoding & { readonly minified: Minified | undefined };
}

interface Ticket extends Omit<TabText, 'text'> {
  readonly format: number;
  readonly id: string;
  readonly anchor: Anchor;
  readonly layers: readonly Layer[];
  /** Kept for a value that has shrunk to one line, and may grow again. */
  readonly lineBreak?: LineBreak;
  /** The user has agreed to break a signature. */
  readonly isConfirmed?: boolean;
}

const TICKET_FORMAT = 2;
/** VS Code hides a document of more than 50 Mi characters from extensions. */
const LONGEST_VALUE = 48 << 20;
const SAVE_ANYWAY = 'Save Anyway';
const GONE = 'The value that this tab came from has changed or is gone, or cannot be told from a copy';

/** `undefined` if the client has no such tabs, or has not sent enough of the document. */
export async function openTab(
  invocation: Invocation,
  payload: SelectedPayload,
  shown: TabText,
): Promise<Outcome | undefined> {
  const { params } = invocation;
  const view = invocation.workspace.client.hasPayloadCommands && viewOf(invocation);
  if (!view) return undefined;
  const { selectable, anchors } = view;
  const { value, word, stages } = payload;
  const { start, end } = offsetsIn(selectable.text, params.selections[0]);
  const now = { text: value.text, written: writtenAfter(selectable, value, []) };
  const own = await anchors.anchorOf(value, now, word, start < end && !value.literal);
  const { id, anchor } = await anchors.tabOf(params.uri, value, own);
  invocation.check();
  anchors.follow(id, value, anchor);
  const { form, text } = shown;
  const { count = 1, before = 0 } = anchor.twins ?? {};
  const title = payload.fileName === undefined ? anchors.nameOf(value).title : '';
  const fileName = nameOfTab(shown.fileName, title, count > 1 ? before + 1 : undefined);
  return tabOutcome({ format: TICKET_FORMAT, id, anchor, layers: layersOf(stages), fileName, form }, text);
}

interface DocumentView {
  readonly selectable: Selectable;
  readonly anchors: Anchors;
}

function viewOf({ params, document, token, workspace }: Invocation): DocumentView | undefined {
  const selectable = selectableOf(params, document, token);
  if (!selectable) return undefined;
  const followed = document ?? workspace.sources.copyOf(params.uri, params.source!.text);
  return { selectable, anchors: new Anchors(selectable, followed, document !== undefined) };
}

/** What a tab gets in place of its value. */
export const LOST: Outcome = { kind: 'refuse', message: GONE, isLost: true };

/** A tab whose value has been found again. */
export class FoundTab {
  private constructor(
    private readonly invocation: Invocation,
    private readonly view: DocumentView,
    private readonly ticket: Ticket,
    readonly value: Selected,
  ) {}

  static async of(invocation: Invocation, json: string): Promise<FoundTab | undefined> {
    const ticket = parsed(json);
    const view = viewOf(invocation);
    const value = ticket && (await view?.anchors.find(ticket.id, ticket.anchor));
    invocation.check();
    return value && new FoundTab(invocation, view!, ticket, value);
  }

  /** A page is made afresh by `describe`. */
  async read(describe: () => Promise<string>): Promise<Outcome> {
    const { form } = this.ticket;
    const text = form ? shownText((await this.content()).text, form.minified) : await describe();
    return tabOutcome(await this.ticketAfter(this.value.text, []), text);
  }

  async save(edited: string): Promise<Outcome> {
    const { invocation, ticket, value } = this;
    const { text: before, layers } = await this.content();
    const form = ticket.form!;
    const after = savedText(edited, before, form.minified);
    if (after === before)
      return { kind: 'tabSaved', edits: [], ticket: JSON.stringify(await this.ticketAfter(value.text, [])) };

    const text = await putBackLayers(bytesOf(after, form), layers);
    if (text.length > LONGEST_VALUE)
      throw new Refusal(`The value would be longer than ${sizeInWords(LONGEST_VALUE)}`);
    const isConfirmed = ticket.isConfirmed || invocation.answer === SAVE_ANYWAY;
    const signed = isConfirmed ? undefined : await this.signedPart(before);
    if (signed)
      return {
        kind: 'confirm',
        message: `${signed} is signed, and saving breaks the signature`,
        action: SAVE_ANYWAY,
      };

    invocation.check();
    const lineBreak = lineBreakIn(invocation.document, value) ?? ticket.lineBreak;
    const edits = withLineBreak(value.replace(text), lineBreak);
    const saved = { ...(await this.ticketAfter(text, edits)), layers, lineBreak, isConfirmed };
    return { kind: 'tabSaved', edits, ticket: JSON.stringify(saved) };
  }

  /** The ticket once the edits have made `text` of the value, which is followed from where it is now. */
  private async ticketAfter(text: string, edits: readonly TextEdit[]): Promise<Ticket> {
    const { ticket, value } = this;
    const { selectable, anchors } = this.view;
    const { word, earlier } = ticket.anchor;
    // Only an empty word has a length without having been selected.
    const isSelected = [ticket.anchor, ...(earlier ?? [])].some(({ selectedLength }) => selectedLength);
    const anchorAs = (text: string, edits: readonly TextEdit[]) => {
      const written = writtenAfter(selectable, value, edits);
      return anchors.anchorOf(
        value,
        { text, written },
        word,
        isSelected || (!value.literal && written === ''),
      );
    };
    let anchor = withHistory(await anchorAs(value.text, []), ticket.anchor);
    if (edits.length > 0) anchor = withHistory(await anchorAs(text, edits), anchor);
    this.invocation.check();
    anchors.follow(ticket.id, value, anchor);
    return { ...ticket, format: TICKET_FORMAT, anchor };
  }

  private async content(): Promise<{ text: string; layers: Layer[] }> {
    const { form, layers } = this.ticket;
    if (!form) throw new Refusal('This tab only describes the value, and cannot be saved into it');
    const inside = await takeOffLayers(this.value.text, layers);
    const text = inside && decodeIn(inside.content, form.encoding);
    if (!inside || text === undefined) throw new Refusal(GONE);
    return { text: text.slice(form.hasByteOrderMark ? 1 : 0), layers: inside.layers };
  }

  private async signedPart(content: string): Promise<string | undefined> {
    const { document, token } = this.invocation;
    if ((await document?.complete(token))?.analysis.isSigned) return 'The document';
    if (this.ticket.layers.some(isSignedFrame)) return 'The SAML message';
    return hasSignature(new StringSource(content)) ? 'The XML in this tab' : undefined;
  }
}

function tabOutcome(ticket: Ticket, text: string): Outcome {
  const { id, fileName, form } = ticket;
  return { kind: 'tab', id, fileName, text, isReadOnly: !form, ticket: JSON.stringify(ticket) };
}

function parsed(json: string): Ticket | undefined {
  try {
    const ticket = JSON.parse(json) as Ticket;
    // A tab of the first format may show a `data:` URI's + as a space, and its fragment as content.
    const isStillRight =
      ticket.format === 1 &&
      !ticket.layers.some(
        ({ name }, index) => name === 'URL escapes' && ticket.layers[index - 1]?.name === 'data: URI',
      );
    return ticket.format === TICKET_FORMAT || isStillRight ? ticket : undefined;
  } catch {
    return undefined;
  }
}

function bytesOf(text: string, form: TextEncoding): Uint8Array {
  const bytes = encodeIn(text, form);
  if (typeof bytes === 'string') {
    throw new Refusal(
      `The content is in ${form.encoding}, which has no ${quote(bytes)}, so nothing was saved`,
    );
  }
  if (bytes.length > PeelLimit.Content)
    throw new Refusal(`The text is larger than the limit of ${sizeInWords(PeelLimit.Content)}`);
  return bytes;
}

/** The value as it stands in the document once the edits are made. They lie within it, in order. */
function writtenAfter({ text }: Selectable, value: Selected, edits: readonly TextEdit[]): string {
  const { start, end } = offsetsIn(text, value.range);
  let written = '';
  let reached = start;
  for (const { range, newText } of edits) {
    const edit = offsetsIn(text, range);
    written += text.substring(reached, Math.max(edit.start, reached)) + newText;
    reached = Math.min(edit.end, end);
  }
  return written + text.substring(reached, end);
}
