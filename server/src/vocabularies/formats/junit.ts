import { dateSyntax, isSomeDate } from '../types/dates.js';
import { matching } from '../types/facets.js';
import { each } from '../types/fields.js';
import { RFC_822 } from '../types/rfc-822.js';
import { either } from '../types/xsd-types.js';
import type { Vocabulary } from '../vocabulary.js';

const onSuites = (attributes: string) =>
  `/(testsuites|testsuite)/@${attributes} /(testsuites|testsuite)//testsuite/@${attributes}`;
const onSuitesAndCases = (attribute: string) =>
  `${onSuites(attribute)} /(testsuites|testsuite)//testcase/@${attribute}`;

/** No specification binds the programs that write these reports. */
export const junit: Vocabulary = {
  title: 'JUnit',
  namespaces: { '': '' },
  roots: 'testsuites testsuite',
  fields: () =>
    each({ allowsEmpty: true, isLenient: true }, [
      // Some readers allow no timezone, and others need one.
      {
        type: dateSyntax({
          name: 'JUnit timestamp',
          layout: 'YYYY-MM-DDThh:mm:ss[.f][TZD]',
          // As NUnit, TestNG and Mocha write them.
          alsoReads: [
            'YYYY-MM-DD hh:mm:ssZ',
            'YYYY-MM-DDThh:mm[:ss[.f]][[ ]Offset]',
            'YYYY-MM-DDThh:mm:ss[ ]Zone',
            ...RFC_822.alsoReads!,
          ],
          example: '2024-05-31T09:30:00',
          accepts: ['dateTime'],
          blanks: /^\d+(?:\.\d+)?$/,
          isTolerated: isSomeDate,
        }),
        keepsSpelling: true,
        paths: onSuitesAndCases('timestamp'),
      },
      { type: 'integer', paths: onSuites('(tests|failures|errors|skipped)') },
      // Some reporters write seconds with their locale's separators.
      {
        type: either('seconds', 'double', matching('-?[0-9][0-9,.]*', 'token')),
        paths: onSuitesAndCases('time'),
      },
    ]),
};
