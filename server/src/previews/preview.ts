/** What a person wants to know about a value. Every string is plain text, and may come from the document. */
export interface Preview {
  readonly headline: string;
  readonly rows: readonly Row[];
  readonly code?: CodeBlock;
  /** The value's own bytes are an image that browsers show. */
  readonly image?: PreviewImage;
}

export interface Row {
  readonly label: string;
  readonly value: string;
  /** A literal or a fingerprint, best shown in a fixed-width font. */
  readonly isCode?: boolean;
}

export interface CodeBlock {
  readonly language: 'xml' | 'html' | 'json' | 'text';
  /** It ends in "…" when there is more. */
  readonly text: string;
}

export interface PreviewImage {
  readonly mediaType: string;
  /** In pixels, where the image's start tells them. */
  readonly width?: number;
  readonly height?: number;
}

/** A binary value that need not be decoded whole. */
export interface BinarySource {
  readonly octets: number;
  /** The first `count` bytes, or all of them if there are fewer. A preview never asks for more than 1 MiB. */
  read(count: number): Uint8Array;
}

export interface PreviewOptions {
  readonly now: Date;
  /** IANA names or offsets to show a time in, beside UTC and the local zone. */
  readonly timeZones?: readonly string[];
  /** By default, this computer's. */
  readonly localZone?: string;
  readonly xsdVersion?: '1.0' | '1.1';
}
