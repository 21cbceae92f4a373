/** How digits are broken into lines. */
export interface Wrapping {
  /** Characters in a line, not counting the indentation; 0 for one line. */
  readonly width: number;
  /** What goes between lines: a line end and the indentation. */
  readonly separator: string;
  /** Where the first line differs, as when it starts after a tag. */
  readonly firstWidth?: number;
}

/** The text around a layer's content, which editing leaves alone. */
interface Surrounded {
  readonly before: string;
  readonly after: string;
}

export interface DigitsLayer extends Surrounded {
  readonly name: 'base64' | 'base64url' | 'hex';
  readonly wrapping: Wrapping;
  readonly isPadded: boolean;
  readonly isLowerCase: boolean;
}

export interface EscapesLayer extends Surrounded {
  readonly name: 'URL escapes';
  /** The punctuation that is written as it is. */
  readonly unescaped: string;
  readonly isLowerCase: boolean;
  readonly hasPlusForSpace: boolean;
}

/** Text around a content, such as PEM's first and last line. It encodes nothing. */
export interface FrameLayer extends Surrounded {
  readonly name: 'PEM' | 'data: URI' | 'SAML parameter';
}

export interface CompressionLayer {
  readonly name: 'gzip' | 'zlib' | 'raw deflate';
  /** gzip's, which may name the file. */
  readonly header?: readonly number[];
}

/** One encoding of a payload, with all that it takes to write other content the same way. It is plain JSON. */
export type Layer = DigitsLayer | EscapesLayer | FrameLayer | CompressionLayer;

/** Whether bytes are all of a content, its start up to a limit, or what could be read before a fault. */
export type Extent = 'whole' | 'start' | 'damaged';

/** What a layer is taken off. */
export interface Wrapped {
  readonly bytes: Uint8Array;
  /** Empty unless the bytes are UTF-8. */
  readonly text: string;
  readonly isWhole: boolean;
  /** Something outside says that the layer is there, so it needs no evidence of its own. */
  readonly isExpected: boolean;
  /** The layer as it was read before, which settles what the bytes leave open. */
  readonly known?: Layer;
  /** The layer that was taken off just before. */
  readonly outer?: Layer;
  /** The most bytes to inflate. */
  readonly limit: number;
}

export interface Unwrapped {
  readonly layer: Layer;
  readonly bytes: Uint8Array;
  /** By default, that of the bytes around it. */
  readonly extent?: Extent;
  /** The layer is certain, whatever the content turns out to be. */
  readonly isSure?: boolean;
  /** The layers of which one must come next. */
  readonly expects?: readonly Layer['name'][];
}

export interface LayerKind<Kind extends Layer = Layer> {
  takeOff(wrapped: Wrapped): Unwrapped | undefined | Promise<Unwrapped | undefined>;
  putBack(layer: Kind, content: Uint8Array): Uint8Array | Promise<Uint8Array>;
}
