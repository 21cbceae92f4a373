import { DEFAULT_SEVERITY, type ProblemCode, type Severity } from '../../../../shared/src/problem.js';
import type { Settings } from '../../../../shared/src/protocol.js';
import type { DocumentSchemas } from '../../schema/index.js';
import type { TypeSource } from '../../typing/typing.js';
import { initialState, type ScanState } from '../../xml/state.js';
import type { TextSource } from '../../xml/text-source.js';
import { ElementTyper } from '../types/element-typer.js';
import type { ScanRequest } from '../scan/batch.js';
import { LiteralFinder } from '../scan/literal-finder.js';
import { ownBindingsOf } from '../types/own-bindings.js';
import type { ElementData } from '../types/context.js';
import { hasSignature } from '../types/signature.js';
import { DEFAULT_SIZES, type Sizes } from '../scan/sizes.js';
import { Traits } from './traits.js';

type AnalysisSettings = Pick<Settings, 'types' | 'xsdVersion' | 'canonicalHints' | 'severity'>;

/** A document with all that gives its values their types. Make a new one when a schema or setting changes. */
export class TypedDocument {
  readonly finder: LiteralFinder;
  /** The moment that certificates are judged at. */
  readonly now = new Date();
  readonly traits: Traits;
  /** How much text has been scanned in all, which is how work is budgeted and how tests tell that an edit stays local. */
  scannedLength = 0;
  private readonly typer: ElementTyper;
  private signed: boolean | undefined = undefined;

  constructor(
    readonly source: TextSource,
    readonly schemas: DocumentSchemas,
    readonly settings: AnalysisSettings,
    readonly sizes: Sizes = DEFAULT_SIZES,
  ) {
    this.traits = new Traits(source);
    this.typer = new ElementTyper(schemas, settings);
    this.finder = new LiteralFinder(source, this.typer, sizes);
  }

  /** Why some of the `xsdlens.types` rules are not in use. */
  get ruleProblems(): readonly string[] {
    return this.typer.ruleProblems;
  }

  /** The rules, schemas and vocabularies that have typed a literal so far. */
  get usedSources(): TypeSource[] {
    return this.finder.usedSources;
  }

  /** Costs a pass over the source, unless a scan has set it. For text that is edited, ask `IncrementalAnalysis`. */
  get isSigned(): boolean {
    return (this.signed ??= hasSignature(this.source));
  }

  set isSigned(isSigned: boolean) {
    this.signed = isSigned;
  }

  /** Makes ready for a scan of the text as it is now, and gives the state to start from. */
  begin(): ScanState<ElementData> {
    this.finder.ownBindings = ownBindingsOf(this.source, this.schemas);
    return initialState(this.typer.documentData([]));
  }

  /** One step of the scan, which counts as work. */
  scan(start: number, stop: number, entry: ScanState<ElementData>, request: ScanRequest) {
    const step = this.finder.scan(start, stop, entry, request);
    this.scannedLength += step.end - start;
    return step;
  }

  /** The user's choice for a code, or else `usual`. */
  severityOf(code: ProblemCode, usual: Severity = DEFAULT_SEVERITY[code]): Severity | undefined {
    const { severity, canonicalHints } = this.settings;
    const chosen = severity[code] ?? (code === 'non-canonical' ? canonicalHints : usual);
    return chosen === 'off' ? undefined : chosen;
  }
}
