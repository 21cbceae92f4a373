/**
 * Sound values of kinds that formats narrow by a rule of their own. They are samples wherever a schema takes them,
 * so that a rule which refuses too much is seen even where the schema has only a string.
 */
export const USUAL = {
  countries: ['DE', 'FR', 'IT', 'PL', 'US', 'JP'],
  currencies: ['EUR', 'USD', 'CHF', 'PLN', 'JPY'],
  units: ['C62', 'HUR', 'KGM', 'MTR'],
  documentTypes: ['380', '381'],
  paymentMeans: ['30', '58', 'ZZZ'],
  ibans: [
    'DE89370400440532013000',
    'GB29NWBK60161331926819',
    'IT60X0542811101000000123456',
    'NO9386011117947',
  ],
  amounts: ['12.50', '1234.56', '0.125', '0.12345'],
  zonedTimes: ['2024-02-29T09:30:00+01:00', '2024-02-29T09:30:00-00:00', '2024-02-29T09:30:00.5Z'],
  mailDates: ['Thu, 29 Feb 2024 09:30:00 GMT', 'Sun, 7 Apr 2024 09:30:00 +0200'],
  compactDates: ['20240229'],
  hl7Times: ['202402', '20240229', '202402290930', '20240229093000', '20240229093000.5-0500'],
};
