import type { Vocabulary } from '../vocabulary.js';

export const junit: Vocabulary = {
  title: 'JUnit',
  namespaces: { '': '' },
  fields: [
    // Some readers of these reports allow no timezone, and others need one.
    {
      type: 'dateTime',
      allowsEmpty: true,
      keepsSpelling: true,
      paths: '/(testsuites|testsuite)/@timestamp /(testsuites|testsuite)//(testsuite|testcase)/@timestamp',
    },
  ],
};
