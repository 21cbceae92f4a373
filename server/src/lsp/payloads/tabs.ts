// A tab that shows a payload's text. The server keeps nothing that it needs: all of that is in the ticket.
import type { Outcome, TextEdit } from '../../../../shared/src/protocol.js';
import { quote } from '../../../../shared/src/values/messages.js';
import { sizeInWords } from '../../../../shared/src/words.js';
import { hasSignature } from '../../analysis/signature.js';
import { isSignedFrame } from '../../payloads/layers/frames.js';
import { layersOf, PeelLimit, putBackLayers, takeOffLayers } from '../../payloads/layers/index.js';
import type { Layer } from '../../payloads/layers/layer.js';
import { type Minified, savedText, shownText } from '../../payloads/spacing.js';
import { decodeIn, encodeIn, type TextEncoding } from '../../payloads/text.js';
import { StringSource } from '../../xml/text-source.js';
import type { Invocation } from '../commands/invocation.js';
import { offsetsIn, type Selectable, selectableOf, type Selected } from '../selections/index.js';
import { Refusal } from '../requests.js';
import { type Anchor, Anchors } from './anchors.js';
import { type LineBreak, lineBreakIn, withLineBreak } from './line-breaks.js';
import type { SelectedPayload } from './selected-payload.js';

/** What a tab shows. Without a `form` it is a page that describes the content, and cannot be saved. */
export interface TabText {
  readonly fileName: string;
  readonly text: string;
  readonly form?: TextEncoding & { readonly minified: Minified | undefined };
}

interface Ticket extends Omit<TabText, 'text'> {
  readonly format: typeof TICKET_FORMAT;
  readonly id: string;
  readonly anchor: Anchor;
  readonly layers: readonly Layer[];
  /** Kept for a value that has shrunk to one line, and may grow again. */
  readonly lineBreak?: LineBreak;
  /** The user has agreed to break a signature. */
  readonly isConfirmed?: boolean;
}

const TICKET_FORMAT = 1;
/** VS Code hides a document of more than 50 Mi characters from extensions. */
const LONGEST_VALUE = 48 << 20;
const SAVE_ANYWAY = 'Save Anyway';
const GONE = 'The value that this tab came from has changed or is gone';

/** `undefined` if the client has no such tabs, or has not sent enough of the document. */
export async function openTab(
  invocation: Invocation,
  payload: SelectedPayload,
  shown: TabText,
): Promise<Outcome | undefined> {
  const { params, document, token } = invocation;
  const selectable = invocation.workspace.client.hasPayloadCommands && selectableOf(params, document, token);
  if (!selectable) return undefined;
  const { value, word, stages } = payload;
  const { start, end } = offsetsIn(selectable.text, params.selections[0]);
  const anchors = new Anchors(selectable, document);
  const now = { text: value.text, written: writtenAfter(selectable, value, []) };
  const anchor = await anchors.anchorOf(value, now, word, start < end && !value.literal);
  const id = await anchors.idOf(params.uri, value, anchor);
  invocation.check();
  anchors.follow(id, value, anchor);
  const { fileName, form, text } = shown;
  return tabOutcome({ format: TICKET_FORMAT, id, anchor, layers: layersOf(stages), fileName, form }, text);
}

/** A tab whose value has been found again. */
export class FoundTab {
  private constructor(
    private readonly invocation: Invocation,
    private readonly selectable: Selectable,
    private readonly ticket: Ticket,
    readonly value: Selected,
  ) {}

  static async of(invocation: Invocation, json: string, isSaving: boolean): Promise<FoundTab> {
    const { params, document, token } = invocation;
    const ticket = parsed(json);
    const selectable = selectableOf(params, document, token);
    const anchors = selectable && new Anchors(selectable, document);
    const value = ticket && (await anchors?.find(ticket.id, ticket.anchor));
    invocation.check();
    if (!value) {
      throw new Refusal(
        isSaving ? `${GONE}, so nothing was saved. Your text is still here: copy it, or use Save As` : GONE,
      );
    }
    anchors!.follow(ticket.id, value, ticket.anchor);
    return new FoundTab(invocation, selectable!, ticket, value);
  }

  /** A page is made afresh by `describe`. */
  async read(describe: () => Promise<string>): Promise<Outcome> {
    const { ticket } = this;
    return tabOutcome(
      ticket,
      ticket.form ? shownText((await this.content()).text, ticket.form.minified) : await describe(),
    );
  }

  async save(edited: string): Promise<Outcome> {
    const { invocation, selectable, ticket, value } = this;
    const { text: before, layers } = await this.content();
    const form = ticket.form!;
    const after = savedText(edited, before, form.minified);
    if (after === before) return { kind: 'tabSaved', edits: [], ticket: JSON.stringify(ticket) };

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
    const anchors = new Anchors(selectable, invocation.document);
    const next = { text, written: writtenAfter(selectable, value, edits) };
    const anchor = await anchors.anchorOf(
      value,
      next,
      ticket.anchor.word,
      ticket.anchor.selectedLength !== undefined,
    );
    invocation.check();
    anchors.follow(ticket.id, value, anchor);
    return {
      kind: 'tabSaved',
      edits,
      ticket: JSON.stringify({ ...ticket, anchor, layers, lineBreak, isConfirmed }),
    };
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
    return ticket.format === TICKET_FORMAT ? ticket : undefined;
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

/** The value as the document spells it once the edits are made. They lie within it, in order. */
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
