import type { Outcome } from '../../../../shared/src/protocol.js';
import { sizeInWords } from '../../../../shared/src/words.js';
import { notTextMessage } from '../../conversions/binary.js';
import { decodeSamlRedirect } from '../../conversions/saml.js';
import { utf8Of } from '../../payloads/bytes.js';
import { nameToOpen, nameToSave, stageToSave, viewerFor } from '../../payloads/files.js';
import { PeelLimit, type Stage } from '../../payloads/layers/index.js';
import { minifiedAs, shownText } from '../../payloads/spacing.js';
import { bytesToText, decodeText } from '../../payloads/text.js';
import { certificatePage, hexDump, jwtPage, type Page } from '../../previews/pages.js';
import {
  type SelectedPayload,
  selectedPayload,
  selectedPayloads,
  stagesOfSelected,
} from './selected-payload.js';
import { FoundTab, LOST, openTab, type TabText } from './tabs.js';
import { Refusal } from '../requests.js';
import type { Invocation } from '../invocation.js';
import { Word } from '../selections/index.js';

/** A dump is over four times as long as its bytes. */
const LARGEST_DUMP = 1 << 20;

export async function openDecoded(invocation: Invocation): Promise<Outcome> {
  const { tab } = invocation.params;
  if (!tab) return opened(invocation, await selectedPayload(invocation));
  const found = await FoundTab.of(invocation, tab.ticket);
  if (!found) return LOST;
  if (tab.text !== undefined) return found.save(tab.text);
  return found.read(async () => {
    const stage = innermost((await stagesOfSelected(found.value, true, invocation.check))!);
    return ((await pageOf(stage)) ?? dumpOf(stage)).text;
  });
}

export async function saveDecoded(invocation: Invocation): Promise<Outcome> {
  const { stages, fileName } = await selectedPayload(invocation);
  const stage = stageToSave(stages, fileName !== undefined);
  // Refuses damaged or oversized content, unless there is a file worth saving as it is.
  if (!stages[0].layer && !stage.content.isKnown) innermost(stages);
  const uri = await invocation.temporaryFile(nameToOpen(fileName, stage.content.ending), bytesOf(stage));
  return { kind: 'save', uri, fileName: nameToSave(fileName, stage.content) };
}

export async function copyDecoded(invocation: Invocation): Promise<Outcome> {
  const texts = (await selectedPayloads(invocation)).map(({ stages }) => {
    // The text of a PEM file is worth more than the bytes in it.
    const stage = [
      innermost(stages),
      ...stages.filter(({ layer, content }) => layer && content.ending === 'pem'),
    ].find(({ content }) => content.text);
    if (stage?.content.jwt && !stage.layer) return jwtPage(stage.content.jwt, new Date()).text;
    const text = stage && bytesToText(bytesOf(stage));
    if (text === undefined) throw new Refusal(notTextMessage(innermost(stages).source.octets));
    return text;
  });
  return { kind: 'copy', text: texts.join('\n') };
}

/** As Open Decoded, but it also reads a message that was mangled on its way, which cannot be put back. */
export async function openSamlRedirect(invocation: Invocation): Promise<Outcome> {
  const payload = await selectedPayload(invocation).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
  });
  const last = payload?.stages.at(-1);
  if (payload && last?.extent === 'whole' && last.content.ending === 'xml') {
    return opened(invocation, { ...payload, fileName: 'saml-message' });
  }
  const [{ text }] = await invocation.values(Word.any);
  const result = await decodeSamlRedirect(text);
  if (!result.ok) throw new Refusal(result.message);
  return { kind: 'open', uri: await invocation.temporaryFile('saml-message.xml', utf8Of(result.text)) };
}

/** Text opens in an editable tab, a certificate or a token as a read-only page, and anything else in a viewer. */
async function opened(invocation: Invocation, payload: SelectedPayload): Promise<Outcome> {
  const stage = innermost(payload.stages);
  const bytes = bytesOf(stage);
  const wanted = payload.fileName ?? (stage.content.certificate ? 'certificate' : undefined);
  const show = async (shown: TabText, content = utf8Of(shown.text)): Promise<Outcome> =>
    (await openTab(invocation, payload, shown)) ?? {
      kind: 'open',
      uri: await invocation.temporaryFile(shown.fileName, content),
    };
  const showPage = ({ ending, text }: Page) =>
    show({ fileName: nameToOpen(wanted?.replace(/\.\w+$/, `.${ending}`), ending), text });

  const page = await pageOf(stage);
  if (page) return showPage(page);
  const decoded =
    stage.content.text && bytes.length <= PeelLimit.Content ? decodeText(bytes, true) : undefined;
  if (decoded) {
    const { text, encoding, hasByteOrderMark } = decoded;
    const minified = minifiedAs(text, stage.content.text!.language);
    const fileName = nameToOpen(wanted, stage.content.ending);
    return show(
      { fileName, text: shownText(text, minified), form: { encoding, hasByteOrderMark, minified } },
      bytes,
    );
  }

  const { viewer, ending } = await viewerFor(stage);
  const isOurs = invocation.workspace.client.hasPayloadCommands;
  if (isOurs && /^(?:bin|der|txt)$/.test(ending) && bytes.length <= LARGEST_DUMP)
    return showPage(dumpOf(stage));
  const name = nameToOpen(wanted, ending);
  const uri = await invocation.temporaryFile(name, bytes);
  if (!isOurs || viewer === 'editor') return { kind: 'open', uri };
  return { kind: viewer === 'system' ? 'launch' : 'save', uri, fileName: name };
}

async function pageOf(stage: Stage): Promise<Page | undefined> {
  const { jwt, certificate, text } = stage.content;
  if (jwt) return jwtPage(jwt, new Date());
  // A PEM file of several blocks may hold more than certificates, so it opens as the text that it is.
  return certificate && !(text && stage.layer) ? certificatePage(stage, new Date()) : undefined;
}

function dumpOf(stage: Stage): Page {
  return { ending: 'txt', text: `${hexDump(bytesOf(stage))}\n` };
}

function innermost(stages: readonly Stage[]): Stage {
  const stage = stages.at(-1)!;
  if (stage.extent === 'whole') return stage;
  const fault =
    stage.extent === 'damaged'
      ? `The ${stage.layer?.name} data is damaged or cut short`
      : `The content inflates to more than the limit of ${sizeInWords(PeelLimit.Content)}`;
  throw new Refusal(stages[0].layer ? `${fault}. Save Decoded As saves it as it is` : fault);
}

function bytesOf({ source }: Stage): Uint8Array {
  return source.read(source.octets);
}
