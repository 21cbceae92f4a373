export { binaryLabel, labelOf, previewPayload } from './binary.js';
export type { CodeBlock, Preview, PreviewOptions, Row } from './preview.js';
export { previewType } from './type.js';
export { localTimeLabel, previewValue } from './values.js';
