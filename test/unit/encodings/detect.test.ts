import { isUtf8 } from 'node:buffer';
import { expect, test } from 'vitest';
import { detectEncoding } from '../../../server/src/xml/encodings/detect.js';
import { encode } from './samples.js';

const declaring = (name: string) => `<?xml version="1.0" encoding="${name}"?><a/>`;
const detect = (bytes: Uint8Array) => detectEncoding(bytes, isUtf8);

test.each([
  ['<a/>', 'UTF-8', 'UTF-8', 0],
  ['\ufeff<a/>', 'UTF-8', 'UTF-8', 3],
  ['\ufeff<a/>', 'UTF-16LE', 'UTF-16LE', 2],
  [`\ufeff${declaring('utf-16')}`, 'UTF-16BE', 'UTF-16BE', 2],
  [declaring('UTF-16'), 'UTF-16LE', 'UTF-16LE', 0],
  [`\r\n${declaring('UTF-16')}`, 'UTF-16BE', 'UTF-16BE', 0],
  [declaring('utf8'), 'UTF-8', 'UTF-8', 0],
  [`\n\n${declaring('Shift_JIS')}`, 'UTF-8', 'Shift_JIS', 0],
  ["<?xml version = '1.0'\n encoding = 'Cp1252' ?><a/>", 'UTF-8', 'Cp1252', 0],
  ['<?xml version="1.0"?><a encoding="base64"/>', 'UTF-8', 'UTF-8', 0],
  ['<?xml-stylesheet encoding="x"?><a/>', 'UTF-8', 'UTF-8', 0],
] as const)('%j saved as %s is read as %s', (text, saved, name, origin) => {
  expect(detect(encode(text, saved))).toMatchObject({ encoding: { name }, origin, problem: undefined });
});

test.each([
  ['windows-1252', '€“é'],
  ['cp1252', '€“é'],
  ['ISO-8859-1', '\x80\x93é'],
  ['MacCyrillic', 'АУй'],
  ['latin-1', '\x80\x93é'],
  ['ISO8859_1', '\x80\x93é'],
  ['US-ASCII', '\ufffd\ufffd\ufffd'],
])('%s reads 80 93 E9 as %j', (name, text) => {
  expect(detect(Buffer.from(declaring(name))).encoding!.decode(Uint8Array.of(0x80, 0x93, 0xe9))).toBe(text);
});

test.each([
  ['\ufeff', 'UTF-8', 'UTF-16LE', 'is saved as UTF-16LE'],
  ['\ufeff', 'UTF-16BE', 'UTF-16LE', 'is saved as UTF-16LE'],
  ['\ufeff', 'ISO-8859-1', 'UTF-8', "starts with UTF-8's byte-order mark"],
  ['', 'utf-16', 'UTF-8', 'is saved in an 8-bit encoding such as UTF-8'],
] as const)('%j and %s declared in %s: the bytes win, and it is said', (mark, declared, saved, actual) => {
  expect(detect(encode(mark + declaring(declared), saved))).toMatchObject({
    encoding: { name: saved },
    problem: {
      code: 'xml-encoding',
      message: `The declaration says ${declared}, but the file ${actual}`,
      start: 30,
      end: 30 + declared.length,
    },
  });
});

test.each([
  ['', 'xml-unreadable', /empty/],
  ['\xef\xbb\xbf', 'xml-unreadable', /empty/],
  ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'xml-unreadable', /binary/],
  ['\0\0\0\0\0\0', 'xml-unreadable', /binary/],
  ['\x1f\x8b\x08\0', 'xml-unreadable', /gzip/],
  ['\xff\xfe\0\0<\0\0\0', 'xml-encoding', /UTF-32 is not supported/],
  [declaring('ISO-2022-JP'), 'xml-encoding', /ISO-2022-JP is not supported/],
  [declaring('klingon'), 'xml-encoding', /klingon is not supported/],
])('%j is refused', (bytes, code, message) => {
  expect(detect(Buffer.from(bytes, 'latin1'))).toMatchObject({
    encoding: undefined,
    problem: { code, message: expect.stringMatching(message) },
  });
});

test('a second byte-order mark is named', () => {
  expect(detect(Buffer.from('\ufeff\ufeff<a/>')).problem?.message).toContain('second byte-order mark');
  expect(detect(Buffer.from('\ufeff\ufeff<?xml version="1.0"?><a/>', 'utf16le')).problem?.code).toBe(
    'xml-encoding',
  );
});
