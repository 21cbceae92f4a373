import type { Demand } from '../../typing/demands.js';
import { bic, numerals, periodOf } from '../types/commerce.js';
import { matching, oneOf, range, restricted, text } from '../types/facets.js';
import type { FieldEntry, Vocabulary } from '../vocabulary.js';

const BY = 'KSeF';
const FORMS = 'http://crd.gov.pl/wzor';

/** The schemas' TKodWaluty, which adds the pounds of Guernsey, the Isle of Man and Jersey. */
const CURRENCY: Demand = {
  rule: 'currency',
  refusesPast: true,
  also: 'GGP IMP JEP ANG BGN CUC HRK SLL ZWL',
  without: 'CNH SLE VED XAD XTS ZWG',
  by: BY,
};

/** Poland's invoices, FA(2) and FA(3). A name such as P_13_1 is the number of a box on the form. */
export const ksef: Vocabulary = {
  title: BY,
  namespaces: { '': [`${FORMS}/2023/06/29/12648/`, `${FORMS}/2025/06/25/13775/`] },
  fields: () => [...dates(), ...numbers(), ...codes(), ...texts()],
};

function dates(): FieldEntry[] {
  const day = restricted('date', {
    minInclusive: '1990-01-01',
    maxInclusive: '2050-01-01',
    pattern: '\\d{4}-\\d{2}-\\d{2}',
  });
  return [
    ...periodOf({ type: 'dateTime' }, 'DataGodzRozpTransportu', 'DataGodzZakTransportu'),
    { type: 'dateTime', paths: 'DataWytworzeniaFa' },
    ...periodOf({ type: day }, 'P_6_Od', 'P_6_Do'),
    { type: day, paths: 'Data* Termin P_1 P_6 P_6A P_6Z P_22A' },
  ];
}

function numbers(): FieldEntry[] {
  const withDecimals = (most: number) => matching(`-?(0|[1-9]\\d{0,15})(\\.\\d{1,${most}})?`, 'decimal');
  return [
    {
      type: withDecimals(2),
      paths: 'P_11* P_13_* P_14_* P_15* Kwota* Suma*en DoZaplaty DoRozliczenia WartoscZamowienia',
    },
    { type: withDecimals(6), paths: 'Kurs* P_8B*' },
    { type: withDecimals(8), paths: 'P_9* P_10' },
    { type: range('decimal', 0, 100), paths: 'P_12*XII Udzial' },
    { type: 'positiveInteger', paths: 'NrWiersza*' },
    { type: 'integer', paths: 'Ilosc' },
  ];
}

function codes(): FieldEntry[] {
  const upTo = (last: number, paths: string) => ({ type: range('integer', 1, last), paths });
  const rates = ['0 KR', '0 WDT', '0 EX', 'np I', 'np II', ...'23 22 8 7 5 4 3 0 zw oo np'.split(' ')];
  return [
    // A box is ticked with 1. Where it has to be answered, 2 means no.
    upTo(
      1,
      `BrakID FP TP NrKSeF NrKSeFN NrKSeFZN P_12*Zal_15 P_19 P_19N P_22 P_22N P_PMarzy* Zaplacono StanPrzed*
        PlatnoscInna RolaInna LadunekInny TransportInny ZwrotAkcyzy PodmiotPosredniczacy`,
    ),
    upTo(2, 'P_16 P_17 P_18 P_18A P_23 P_42_5 GV JST ZnacznikZaplatyCzesciowej'),
    upTo(3, 'WariantFormularza TypKorekty RolaPU RachunekWlasnyBanku'),
    upTo(4, 'StatusInfoPodatnika'),
    upTo(7, 'FormaPlatnosci'),
    upTo(8, 'RodzajTransportu'),
    upTo(11, 'Rola'),
    upTo(20, 'OpisLadunku'),
    { type: oneOf(rates), paths: 'P_12 P_12Z' },
    { type: oneOf('VAT KOR ZAL ROZ UPR KOR_ZAL KOR_ROZ'), paths: 'RodzajFaktury' },
    { type: oneOf('WSTO_EE IED TT_D I_42 I_63 B_SPV B_SPV_DOSTAWA B_MPV_PROWIZJA'), paths: 'Procedura*' },
    { type: matching('GTU_(0[1-9]|1[0-3])', 'token'), paths: 'GTU GTUZ' },
    { type: oneOf('date datetime dec int time txt'), paths: 'Kol/@Typ' },
    { type: oneOf('FA'), paths: 'KodFormularza' },
    { type: oneOf(['FA (2)', 'FA (3)']), paths: 'KodFormularza/@kodSystemowy' },
    { type: matching('\\d-\\dE'), paths: 'KodFormularza/@wersjaSchemy' },

    {
      type: matching('[A-Z]{3}', 'string', 'currency code'),
      demands: [CURRENCY],
      paths: 'KodWaluty WalutaUmowna',
    },
    { type: matching('[A-Z]{2}', 'string', 'country code'), paths: 'KodKraju KodUE' },
    { type: matching('[A-Z]{2}', 'string', 'country code'), allowsEmpty: true, paths: 'PrefiksPodatnika' },
    { type: numerals(10), paths: 'NIP KRS' },
    { type: matching('\\d{9}|\\d{14}'), paths: 'REGON' },
    { type: matching('[\\dA-Z+*]{1,12}'), paths: 'NrVatUE' },
    { type: matching('\\d{10}-\\d{5}', 'token'), paths: 'IDWew' },
    {
      type: matching('[\\dA-Z]{10}-\\d{8}-[\\dA-F]{6}-?[\\dA-F]{6}-[\\dA-F]{2}', 'token'),
      paths: 'NrKSeFFa*',
    },
    { type: bic, paths: 'SWIFT' },
    { type: text(10, 34), demands: [{ rule: 'iban', takesOtherAccounts: true, by: BY }], paths: 'NrRB' },
  ];
}

function texts(): FieldEntry[] {
  const upTo = (length: number, paths: string) => ({ type: text(1, length, 'token'), paths });
  return [
    upTo(9, 'BDO'),
    upTo(13, 'GLN'),
    upTo(16, 'Telefon*'),
    upTo(20, 'GTIN*'),
    upTo(50, 'CN CNZ Indeks* PKOB* PKWiU* UU_ID*'),
    upTo(256, 'P_1M P_2 P_8A* P_19* SystemInfo NrKlienta NrFa* NazwaBanku Klucz Wartosc PrzyczynaKorekty'),
    upTo(512, 'Nazwa AdresL* P_7*'),
    { type: text(1, 3500), paths: 'StopkaFaktury' },
    { type: matching('.+@.+', 'token', 'e-mail address'), paths: 'Email*' },
  ];
}
