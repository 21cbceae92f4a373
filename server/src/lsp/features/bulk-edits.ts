import type { TextEdit } from 'vscode-languageserver';
import type { ReasonToLeave } from '../../analysis/editing/bulk-edits.js';
import { type BulkEdit, bulkEdits, type Edit } from '../../analysis/index.js';
import type { Client } from '../client.js';
import { runPass } from '../passes.js';
import type { LongRequest } from '../progress.js';
import type { OpenDocument } from '../workspace/open-document.js';

export const SIGNED = 'This document is signed, and editing its values breaks the signature';

const CONTRADICTED = 'Nothing was changed, since a later value of this field cannot be read that way';

interface DocumentEdits {
  readonly edits: TextEdit[];
  readonly literalCount: number;
  readonly left: Record<ReasonToLeave, number>;
  /** Why there are no edits, though some values needed them. */
  readonly refusal?: string;
}

/** Past this many, a chunk's edits are sent as one: an editor takes minutes over a million small ones. */
const MOST_SEPARATE_EDITS = 2000;

/** Shows progress, and rejects if it is cancelled or the document changes. Signatures are the caller's concern. */
export async function editWholeDocument(
  client: Client,
  document: OpenDocument,
  bulk: BulkEdit,
  request: LongRequest,
): Promise<DocumentEdits> {
  const edits: TextEdit[] = [];
  let literalCount = 0;
  let refusal: string | undefined;
  const left = { needsGuess: 0, hasNoRepair: 0, isInferred: 0 };
  await runPass(client, document, request, {
    title: bulk.kind === 'canonicalize' ? 'Canonicalizing values' : 'Fixing values',
    chunksOf: (typed) => bulkEdits(typed, bulk),
    take(chunk) {
      if (chunk.isContradicted) refusal = CONTRADICTED;
      literalCount += chunk.literalCount;
      for (const reason of chunk.left ?? []) left[reason]++;
      const isMerged = chunk.edits.length > 1 && edits.length + chunk.edits.length > MOST_SEPARATE_EDITS;
      for (const edit of isMerged ? [merged(document, chunk.edits)] : chunk.edits) {
        edits.push(document.textEditOf(edit));
      }
    },
  });
  return { edits, literalCount, left, refusal };
}

function merged({ text }: OpenDocument, edits: readonly Edit[]): Edit {
  const pieces = edits.flatMap((edit, index) => [
    index === 0 ? '' : text.substring(edits[index - 1].end, edit.start),
    edit.text,
  ]);
  return { start: edits[0].start, end: edits.at(-1)!.end, text: pieces.join('') };
}
