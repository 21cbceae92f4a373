import { expect, test } from 'vitest';
import { armoured, CERTIFICATE, noise, png, wrapped } from '../previews/samples.js';
import { repair, repairsSafely, titles } from './support.js';

const CUT = '(though it may be cut short)';
const DAMAGED = '(though the data may be damaged)';
const PAD = 'Add the missing padding';
const certificate = CERTIFICATE.toString('base64');
const unpadded = (bytes) => bytes.toString('base64').replaceAll('=', '');
/** Octets that are no text, and whose base64 has "+" and "/". */
const opaque = (length) => Buffer.alloc(length, Buffer.from([0xfb, 0xf0, 0x01, 0xff, 0x80]));

titles('base64Binary', [
  ['QU\u200bJD', 'Remove the invisible characters'],
  ["b'QUJD'", 'Remove the quotes'],
  ["b'QUJD"],
  ['QUJD\\r\\nREVG', 'Undo the escaping'],
  ['DATA:image/png;base64,  QUJD', 'Remove the data: prefix'],
  ['data:text/plain,QUJD'],
  ['Pz8_', 'Convert from base64url'],
  ['QUJD=', 'Correct the padding'],
  ['SGl=', `Clear the leftover bits ${DAMAGED}`],
  ['QQ==Qg==', 'Join the parts into one value (if they belong together)'],
  ['QQ==Qg'],
  ['QUJDQ'],
  [
    'Pj4 Pj4 Pg==',
    'Restore + for each space (a guess)',
    'Correct the padding (ignoring the spaces, though it may be cut short)',
  ],
  ['QUJD REVG SGk', PAD],
  ['QUJ DRE\nVGSGk', PAD],
  [
    '0102030404',
    'Convert from hex (a guess)',
    `Add the missing padding and clear the leftover bits (though it looks like hex, though the data may be damaged)`,
  ],

  ['QUJDREVG!QUJDREVG', `Remove the stray characters ${DAMAGED}`],
  ['QUJD!REVG!\n QUJD!REVG', `Remove the stray characters ${DAMAGED}`],
  ['QUJD!REVG!QUJD!REVG!'],
  ['QUJD!REVG!\n\nQUJD', `Remove the stray characters ${DAMAGED}`],
  ['QUJD!REVG!\nQUJD'],
  ['QUJDREVG!UJDREVGQUJD'],

  ['-----BEGIN X509 CRL-----QUJD-----END X509 CRL-----', 'Remove the PEM armour'],
  ['---- BEGIN KEY ----\nQUJD\n---- END KEY ----', 'Remove the PEM armour'],
  ['-----BEGIN X-----\nQUJD', `Remove the PEM armour ${CUT}`],
  ['QUJD\n-----END X-----', `Remove the PEM armour ${CUT}`],
  ['-----BEGIN X-----\nQUJD\n-----END Y-----', `Remove the PEM armour ${CUT}`],
  ['-----BEGIN X-----\n-----END X-----'],
  ['a\n-----BEGIN X-----\nQUJD\n-----END X-----', 'Remove the PEM armour (dropping the text around it)'],
  ['-----BEGIN X-----\nQUJD\n-----END X-----\na', 'Remove the PEM armour (dropping the text around it)'],
  [`${armoured('QUJD')}\n${armoured('REVG')}`, 'Remove the PEM armour (keeping only the first block)'],
]);

repairsSafely('base64Binary', [
  ['QUJD\\r\\nREVG', 'QUJD\nREVG'],
  ['QUJD%0D%0AREVG%0aQUJD', 'QUJD\nREVG\nQUJD'],
  ['QUJD&#xD;&#10;REVG&#xA;QUJD', 'QUJD\nREVG\nQUJD'],
  ['QUJD\\rREVG', 'QUJDREVG'],
  ['Pz8\\/Pj4\\u002bQQ\\u003d%3d', 'Pz8/Pj4+QQ=='],
  ['data:;base64, \nQUJD', 'QUJD'],
  ['-----BEGIN X-----\n QUJD \n-----END X-----', 'QUJD'],
  ['SGk \n==', 'SGk='],
]);

test.each([
  ['a short key', unpadded(opaque(16)), PAD],
  ['a size that no key has', unpadded(opaque(17)), `${PAD} ${CUT}`],
  ['a digest', unpadded(opaque(20)), PAD],
  ['a digest with wrong padding', `${unpadded(opaque(20))}==`, `Correct the padding ${CUT}`],
  ['the longest text', unpadded(Buffer.from('text '.repeat(19))), PAD],
  ['a longer text', unpadded(Buffer.from('text '.repeat(20))), `${PAD} ${CUT}`],
  ['long base64url', opaque(301).toString('base64url'), 'Convert from base64url and add the missing padding'],
  [
    'long base64url with wrong padding',
    `${opaque(301).toString('base64url')}=`,
    `Convert from base64url and correct the padding ${CUT}`,
  ],
  ['half a picture', unpadded(png(8, 8, 301).subarray(0, 100)), `${PAD} (though the content is cut short)`],
  [
    'two certificates',
    `${certificate}\n${certificate}`,
    'Keep only the first certificate (dropping the rest)',
  ],
  [
    'a labelled certificate',
    `me:\n${wrapped(certificate)}`,
    'Remove the text before the certificate (dropping it)',
  ],
])('the repair of %s says how sure it is', (_, text, title) => {
  expect(repair('base64Binary', text).map((each) => each.title)).toEqual([title]);
});

test.each([
  'Unknown',
  'NULL_1',
  'TBD',
  'my key',
  'Key-2024-01',
  'some_Key_NAME',
  '12-345-ab',
  'https://example.org/a/b/cd',
  'QUJDREVGQUJDREVGQ.p12',
  '550E8400-E29B-41D4-A716-446655440000',
])('%s is a name or a placeholder, and is not made into base64', (text) => {
  expect(repair('base64Binary', text)).toEqual([]);
});

test('a value that only starts or ends like a name is repaired', () => {
  const uuid = '550e8400-e29b-41d4-a716-446655440000';
  const body = noise(30).toString('base64url');
  for (const text of [`${uuid}${body}`, `${body}${uuid}`, `Key-${body}`, `${body}-key`, 'key-'.repeat(40)]) {
    expect(repair('base64Binary', text)[0]?.text, text).toBe(text.replaceAll('-', '+').replaceAll('_', '/'));
  }
});

test('parts are joined across white space, and leftover bits are cleared before it', () => {
  expect(repair('base64Binary', 'QQ== \n Qg==')[0].text.replace(/\s/g, '')).toBe('QUI=');
  expect(repair('base64Binary', 'QUJD\nQf \n==')[0].text).toBe('QUJD\nQQ \n==');
});

titles('hexBinary', [
  ['DE\u200bAD', 'Remove the invisible characters'],
  ['D\u0415AD', 'Replace the look-alike characters'],
  ["x'DEAD'", 'Remove the quotes'],
  ["x'DEAD"],
  ['[ DEAD ]', 'Remove the brackets'],
  ['{DEAD]'],
  ['$DEAD', 'Remove the prefix'],
  ['&HDEAD', 'Remove the prefix'],
  ['%DE%AD', 'Remove the prefix'],
  ['DE%A'],
  ['DE#AD'],
  ['DE&hAD'],
  ['10x1'],
  ['DEADh', 'Remove the suffix'],
  ['DEhAD'],
  ['DE AD', 'Remove the white space'],
  ['0xDE 0xAD', 'Remove the prefix and remove the white space'],
  ['DE;AD', 'Remove the separators'],
  ['12:34', 'Remove the separators (though it may be a time, a date or a range)'],
  ['12:34:56:78', 'Remove the separators'],
  ['0x12,0x34', 'Remove the prefix and remove the separators'],
  ['12.34', 'Remove the separators (though the numbers may be decimal)'],
  ['12,3a', 'Remove the separators'],
  ['DEAD BEEF', 'Remove the white space'],
  ['DEAD BEEF 01', 'Remove the white space'],
  ['DEAD BE EF01', 'Remove the white space (though the groups are uneven)'],
  ['DEAD BEEF01', 'Remove the white space (though the groups are uneven)'],
  ['DEAD:BE', 'Remove the separators (though the groups are uneven)'],
  ['DEA DBE', 'Remove the white space (though the groups are uneven)'],
  ['0xDEAD,0xBEEF', 'Remove the prefix and remove the separators (highest byte first)'],
  ['DE, ,AD', 'Remove the separators (though a group may be missing)'],
  ['DE::AD', 'Remove the separators (though a group may be missing)'],
  [':DE:AD', `Remove the separators ${CUT}`],
  ['DE:AD:', `Remove the separators ${CUT}`],
  ['D:AD', `Remove the separators and give each byte two digits ${CUT}`],
  ['D:EAD', 'Remove the separators (though the groups are uneven)'],
  ['ABC', `Add a zero at the start ${CUT}`, `Add a zero at the end ${CUT}`],
  ['lO23I4'],
  ['lo2345', 'Read O as 0 and l as 1 (a guess)'],
  ['3q2+7w==', 'Convert from base64 (a guess)'],
  ['QUJDREVG', 'Convert from base64 (a guess)'],
  ['Z123Z123123Z', 'Convert from base64 (a guess)'],
  ['Z123Z1231234'],
  ['QUI='],
]);

test.each([
  ['lo23I456789a', '10231456789a'],
  [':D:A', '0D0A'],
])('the hex %s is first read as %s', (text, wanted) => {
  expect(repair('hexBinary', text)[0].text).toBe(wanted);
});
