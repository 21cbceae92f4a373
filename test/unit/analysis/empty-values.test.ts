import { expect, test } from 'vitest';
import { emptyValueFixes } from '../../../server/src/analysis/index.js';
import { applyEdits, findingsIn, XS } from './documents.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const schemaWith = (occurrence: string) => `<xs:schema ${XS}><xs:element name="r"><xs:complexType>
  <xs:sequence><xs:element name="due" type="xs:date" ${occurrence}/></xs:sequence>
  <xs:attribute name="on" type="xs:date"/><xs:attribute name="at" type="xs:date" use="required"/>
</xs:complexType></xs:element></xs:schema>`;

async function offers(text: string, occurrence = '') {
  const schema = schemaWith(occurrence);
  const [{ literal }] = await findingsIn(text, { schema });
  const results = emptyValueFixes(literal).map(({ edit }) => applyEdits(text, [edit]));
  for (const result of results) expect(await findingsIn(result, { schema })).toEqual([]);
  return results;
}

test.each([
  [`<r ${XSI}><due/></r>`, `<r ${XSI}><due xsi:nil="true"/></r>`],
  [`<r ${XSI}><due /></r>`, `<r ${XSI}><due xsi:nil="true"/></r>`],
  [`<r ${XSI}><due> </due></r>`, `<r ${XSI}><due xsi:nil="true"></due></r>`],
  ['<r><due></due></r>', `<r><due ${XSI} xsi:nil="true"></due></r>`],
  [`<r ${XSI}><due xsi:nil="false"/></r>`, `<r ${XSI}><due xsi:nil="true"/></r>`],
  [`<r ${XSI}><due xsi:nil='0'> </due></r>`, `<r ${XSI}><due xsi:nil='true'></due></r>`],
  [
    `<r ${XSI}><due xmlns:o="urn:o" o:nil="no"/></r>`,
    `<r ${XSI}><due xmlns:o="urn:o" o:nil="no" xsi:nil="true"/></r>`,
  ],
  [`<r ${XSI}><due xmlns:nil="urn:o"/></r>`, `<r ${XSI}><due xmlns:nil="urn:o" xsi:nil="true"/></r>`],
  [`<r ${XSI}><due a="x:nil='1'"/></r>`, `<r ${XSI}><due a="x:nil='1'" xsi:nil="true"/></r>`],
  [
    `<r><due ${XSI.replace('xsi', 'i')} i:nil="0"/></r>`,
    `<r><due ${XSI.replace('xsi', 'i')} i:nil="true"/></r>`,
  ],
  [
    `<r ${XSI}><due> <!-- später --><![CDATA[ ]]><?ask Ann?>\n</due></r>`,
    `<r ${XSI}><due xsi:nil="true"><!-- später --><?ask Ann?></due></r>`,
  ],
  [
    `<r ${XSI}><due xsi:nil="0"><!-- why --> </due></r>`,
    `<r ${XSI}><due xsi:nil="true"><!-- why --></due></r>`,
  ],
  [
    '<r xmlns:xsi="urn:x"><due/></r>',
    `<r xmlns:xsi="urn:x"><due ${XSI.replace('xsi', 'xsi_')} xsi_:nil="true"/></r>`,
  ],
])('a nillable element in %s is offered xsi:nil', async (text, wanted) => {
  expect(await offers(text, 'nillable="true"')).toEqual([wanted]);
});

test.each([
  ['<r>\r\n  <due></due>\r\n</r>', '<r>\r\n</r>'],
  ['<r>\n\n\t<due/> \n</r>', '<r>\n \n</r>'],
  ['<r> <due></due >\n</r>', '<r> \n</r>'],
  ['<r>\n  <due/><!-- why -->\n</r>', '<r>\n  <!-- why -->\n</r>'],
  [`<r\n  on='' at="2024-05-31"/>`, '<r at="2024-05-31"/>'],
])('what is optional in %j is offered removal', async (text, wanted) => {
  expect(await offers(text, 'minOccurs="0"')).toEqual([wanted]);
});

test('what is required, or not empty, is offered neither', async () => {
  expect(await offers('<r><due/></r>')).toEqual([]);
  expect(await offers('<r at=""/>')).toEqual([]);
  expect(await offers('<r><due>soon</due></r>', 'minOccurs="0" nillable="true"')).toEqual([]);
});

test('the message says what the declaration allows', async () => {
  const [{ message }] = await findingsIn('<r><due/></r>', {
    schema: schemaWith('minOccurs="0" nillable="true"'),
  });
  expect(message).toMatch(/empty.*nillable and optional/);
});

test('an attribute far into its tag is offered removal', async () => {
  const start = `<r note="${'é'.repeat(9000)}"`;
  expect(await offers(`${start} on=""/>`)).toEqual([`${start}/>`]);
});
