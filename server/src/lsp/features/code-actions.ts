import {
  type CancellationToken,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import {
  type CommandTarget,
  DocumentCommand,
  PAYLOAD_SCHEME,
  ServerCommand,
} from '../../../../shared/src/protocol.js';
import { trimXmlSpace } from '../../../../shared/src/text/characters.js';
import { canonicalBinary } from '../../analysis/findings/canonical.js';
import {
  type BulkEdit,
  type Edit,
  emptyValueFixes,
  fixesOf,
  type Literal,
  titleIfSigned,
} from '../../analysis/index.js';
import { zoneRewordings } from '../../analysis/editing/guesses.js';
import { breachIn } from '../../analysis/findings/verdict.js';
import type { Host } from '../../project/host.js';
import type { Client } from '../client.js';
import { payloadActions } from '../payloads/actions.js';
import { contentModified } from '../requests.js';
import type { Analysed, OpenDocument } from '../workspace/open-document.js';
import { editWholeDocument, SIGNED } from './bulk-edits.js';
import { SOURCE } from './diagnostics.js';
import { guessActions } from './guess-actions.js';
import { movedSchemaFixes } from './moved-schemas.js';
import { rulePathOf } from './rule-path.js';

export const ActionKind = {
  quickFix: CodeActionKind.QuickFix,
  rewrite: CodeActionKind.RefactorRewrite,
  fixAll: 'source.fixAll.xsdlens',
  canonicalize: 'source.canonicalize.xsdlens',
} as const;

/** An action's `data` while its edit has yet to be worked out: a bulk edit, or the fix of a long literal. */
export type Deferred = { readonly uri: string; readonly stamp: number } & (
  { readonly bulk: BulkEdit } | { readonly offset: number }
);

/** An editor asks at every move of the cursor, so nothing longer is read unless the user picks the action. */
const LONGEST_READ_AT_ONCE = 128 << 10;

export class CodeActions {
  constructor(
    private readonly client: Client,
    private readonly document: OpenDocument,
    private readonly token: CancellationToken,
    private readonly host: Pick<Host, 'downloadSchemas'>,
  ) {}

  async provide(params: CodeActionParams): Promise<CodeAction[]> {
    const { only } = params.context;
    const isWanted = (kind: string) => only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
    const check = this.document.guard(this.token);
    // Saving a payload writes only what the user changed, so nothing is fixed on save there.
    const isSavingPayload =
      params.context.triggerKind === CodeActionTriggerKind.Automatic &&
      this.document.uri.startsWith(`${PAYLOAD_SCHEME}:`);
    const actions = [
      ...(isWanted(ActionKind.quickFix) ? await this.quickFixes(params) : []),
      ...(isWanted(ActionKind.rewrite) ? await this.rewrites(params) : []),
      ...(isSavingPayload ? [] : this.sourceActions().filter(({ kind }) => isWanted(kind!))),
    ];
    check();

    const support = this.client.capabilities.textDocument?.codeAction;
    const offered = support?.disabledSupport ? actions : actions.filter(({ disabled }) => !disabled);
    if (support?.resolveSupport?.properties.includes('edit')) return offered;
    const mayEditInBulk = only !== undefined || this.document.text.length <= LONGEST_READ_AT_ONCE;
    const complete: CodeAction[] = [];
    for (const action of offered) {
      const deferred = action.data as Deferred | undefined;
      if (!deferred) complete.push(action);
      else if (mayEditInBulk || 'offset' in deferred) {
        const edits = await this.editsFor(deferred);
        if (typeof edits !== 'string') complete.push({ ...action, data: undefined, edit: this.edit(edits) });
      }
    }
    return complete;
  }

  async resolve(action: CodeAction, deferred: Deferred): Promise<CodeAction> {
    const edits = await this.editsFor(deferred);
    if (typeof edits !== 'string') return { ...action, edit: this.edit(edits) };
    // Source actions also run on save, where a message about having nothing to do would be noise.
    if (action.kind === ActionKind.quickFix) this.client.warn(edits);
    return action;
  }

  private async quickFixes({ range, context }: CodeActionParams): Promise<CodeAction[]> {
    const { document } = this;
    const isAskedFor = context.triggerKind !== CodeActionTriggerKind.Automatic;
    const offset = document.offsetsOf(range).start;
    const { literal, ...analysed } = await document.literalAt(
      offset,
      this.token,
      isAskedFor ? 'thorough' : 'quick',
    );
    const ours = context.diagnostics.filter(({ source }) => source === SOURCE);
    const actions: CodeAction[] = [];
    if (literal?.binding) {
      const diagnostics = ours.filter((diagnostic) => {
        const { start, end } = document.offsetsOf(diagnostic.range);
        return start <= literal.end && end >= literal.start;
      });
      const fixes = this.fixes(literal, analysed);
      if (isFaulty(literal, analysed)) fixes.push(...this.guesses(literal, analysed));
      actions.push(...fixes.map((fix) => ({ ...fix, diagnostics })));
    }
    if (literal) actions.push(...this.typeRules(literal, isAskedFor));

    const unusable = ours.find(({ code }) => code === 'schema-problem');
    if (unusable && document.report) {
      for (const { title, edit } of movedSchemaFixes(document, analysed, unusable))
        actions.push({ ...this.editing(title, [edit], analysed), diagnostics: [unusable] });
    }
    const remote = ours.filter(({ code }) => code === 'schema-remote');
    if (remote.length > 0 && this.client.isTrusted && this.host.downloadSchemas) {
      const title = 'Download the remote schema and its imports';
      const command = { title, command: ServerCommand.downloadSchemas, arguments: [document.uri] };
      actions.push({ title, command, diagnostics: remote });
    }
    return actions.map((action) => ({ ...action, kind: ActionKind.quickFix }));
  }

  /** Offered only on request: they fit nearly every date, and would put a light bulb on each. */
  private async rewrites({ range, context }: CodeActionParams): Promise<CodeAction[]> {
    if (context.triggerKind === CodeActionTriggerKind.Automatic) return [];
    const { document } = this;
    const { literal, ...analysed } = await document.literalAt(
      document.offsetsOf(range).start,
      this.token,
      'quick',
    );
    if (!literal) return [];
    const actions = [
      ...zoneRewordings(analysed.analysis.document, literal).map(({ title, edits }) =>
        this.editing(title, edits, analysed),
      ),
      ...(isFaulty(literal, analysed) ? [] : this.guesses(literal, analysed)),
    ];
    return actions.map((action) => ({ ...action, kind: ActionKind.rewrite }));
  }

  private guesses(literal: Literal, analysed: Analysed): CodeAction[] {
    if (analysed.analysis.isSigned) return [];
    return guessActions(this.document, analysed, literal).map(({ title, bulk }) => ({
      title,
      data: this.deferred({ bulk }),
    }));
  }

  private editing(title: string, edits: readonly Edit[], { analysis }: Analysed): CodeAction {
    const edit = this.edit(edits.map((each) => this.document.textEditOf(each)));
    return { title: analysis.isSigned ? titleIfSigned(title) : title, edit };
  }

  private fixes(literal: Literal, analysed: Analysed): CodeAction[] {
    const { analysis } = analysed;
    const { problem, start, end } = literal;
    if (end - start > LONGEST_READ_AT_ONCE) {
      const title = problem ? 'Repair the value, if that is safe' : 'Canonicalize';
      if (!problem && !mayNotBeCanonical(literal)) return [];
      return [
        { title: analysis.isSigned ? titleIfSigned(title) : title, data: this.deferred({ offset: start }) },
      ];
    }
    const actions = payloadActions(this.client, this.document, literal, (title, edit) =>
      this.editing(title, [edit], analysed),
    );
    const fixes = fixesOf(analysis.document, literal, () => analysis.isSigned);
    for (const fix of fixes) {
      const edits = fix.edits().map((edit) => this.document.textEditOf(edit));
      const isPreferred = fix.safe && !analysis.isSigned;
      if (edits.length > 0) actions.push({ title: fix.title, isPreferred, edit: this.edit(edits) });
    }
    for (const { title, edit } of emptyValueFixes(literal))
      actions.push(this.editing(title, [edit], analysed));
    const code = fixes.find(({ safe }) => safe)?.code;
    if (code && !analysis.isSigned) {
      actions.push({
        title: `Fix all of this kind (${code})`,
        data: this.deferred({ bulk: { kind: 'repair', code } }),
      });
    }
    return actions;
  }

  /** A guessed type can be made a rule at once. Asking for a type is offered only on request, since any text could have one. */
  private typeRules(literal: Literal, isAskedFor: boolean): CodeAction[] {
    const { uri, text } = this.document;
    const path = rulePathOf(literal);
    if (literal.binding && /^(shape|inferred)$/.test(literal.binding.source.kind)) {
      const { name } = literal.binding.type;
      const title = `Always check ${path} as ${name}`;
      return [
        { title, command: { title, command: ServerCommand.writeTypeRule, arguments: [uri, path, name] } },
      ];
    }
    if (literal.binding || !isAskedFor || !this.client.hasDocumentCommands) return [];
    const title = `Give ${path} a type…`;
    const target: CommandTarget = { uri, position: text.positionAt(literal.start) };
    return [{ title, command: { title, command: DocumentCommand.assignType, arguments: [target] } }];
  }

  private sourceActions(): CodeAction[] {
    const action = (title: string, kind: string, bulk: BulkEdit): CodeAction =>
      this.document.current?.analysis.isSigned
        ? { title, kind, disabled: { reason: SIGNED } }
        : { title, kind, data: this.deferred({ bulk }) };
    return [
      action('Fix all values that have a safe repair', ActionKind.fixAll, { kind: 'repair' }),
      action('Canonicalize all values', ActionKind.canonicalize, { kind: 'canonicalize', keepOffset: false }),
    ];
  }

  /** The edits, or a message that says why there are none. */
  private async editsFor(deferred: Deferred): Promise<TextEdit[] | string> {
    const { client, document, token } = this;
    if (deferred.stamp !== document.stamp) throw contentModified();
    const { analysis } = await document.complete(token);
    if ('bulk' in deferred) {
      if (analysis.isSigned) return SIGNED;
      const { edits, refusal } = await editWholeDocument(client, document, deferred.bulk, { token });
      return edits.length > 0 ? edits : (refusal ?? 'No value needed changing');
    }
    const literal = analysis.literalAt(deferred.offset);
    const fix = literal && fixesOf(analysis.document, literal, () => false).at(0);
    if (fix && (fix.safe || fix.code === 'non-canonical'))
      return fix.edits().map((edit) => document.textEditOf(edit));
    return literal?.problem ? 'The value has no safe repair' : 'The value is already canonical';
  }

  private deferred(work: { bulk: BulkEdit } | { offset: number }): Deferred {
    return { uri: this.document.uri, stamp: this.document.stamp, ...work };
  }

  /** Tied to the document's version, where the client understands that. */
  private edit(edits: TextEdit[]): WorkspaceEdit {
    const { uri, version } = this.document;
    return this.client.capabilities.workspace?.workspaceEdit?.documentChanges
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
  }
}

function isFaulty(literal: Literal, { analysis }: Analysed): boolean {
  return (literal.problem ?? breachIn(analysis.document, literal)) !== undefined;
}

const SAMPLE_LENGTH = 8 << 10;

/** Judged by its start: an encoder wraps its lines, and picks its letter case, the same way throughout. */
function mayNotBeCanonical(literal: Literal): boolean {
  if (literal.octets === undefined || literal.binding?.keepsSpelling) return false;
  const head = trimXmlSpace(literal.head(SAMPLE_LENGTH));
  return canonicalBinary(literal.atomicType!.builtIn, head) !== head;
}
