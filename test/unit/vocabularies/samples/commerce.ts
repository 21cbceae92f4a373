const UBL = 'urn:oasis:names:specification:ubl:schema:xsd';
const UN = 'urn:un:unece:uncefact:data:standard';
const ISO = 'urn:iso:std:iso:20022:tech:xsd';
const UBL_INVOICE = `${UBL}:CommonBasicComponents-2 a=${UBL}:CommonAggregateComponents-2 /a:Invoice`;
const CII_INVOICE = `${UN}:ReusableAggregateBusinessInformationEntity:100 u=${UN}:UnqualifiedDataType:100 /Invoice`;
const EN = 'urn:cen.eu:en16931:2017';
const DAYS = '2024-05-01 2024-05-02';
const MOMENTS = '2024-05-01T09:00:00Z 2024-05-01T10:00:00Z';
const NOISY = '87.3 ?87.30000000000001';
const UUID = '5fb2822e-396d-4725-8521-cdc4bdd20ccf';

export const COMMERCE = {
  UBL: `
    @ ${UBL_INVOICE}
    a:Period/StartDate<a:Period/EndDate ${DAYS}
    DueDate :date
    ExpiryDate :date
    RegistrationDateTime :dateTime +kept
    IssueTime :time +kept
    PriceAmount :decimal ${NOISY}
    TimeAmount :free
    TaxAmount :decimal ${NOISY} 1.005
    Percent :decimal
    CopyIndicator :boolean
    EmbeddedDocumentBinaryObject :base64
    Note/@languageID :language
    TaxCurrencyCode EUR ?EURO
    a:PayerFinancialAccount/ID :iban 5402-9681 DE123
    @ ${UBL_INVOICE} &CustomizationID=${EN}
    TaxAmount 1.00 ?1.005
    DocumentCurrencyCode BGN ?DEM ?XAD
    a:OriginCountry/IdentificationCode 1A ?XK
    InvoiceTypeCode 380 ?INV
    PaymentMeansCode 58 ZZZ ?SEPA
    BaseQuantity[.=1]/@unitCode H87 ?pcs`,

  CII: `
    @ ${CII_INVOICE}
    u:DateTimeString[format=101] 240531 !241331
    u:DateTimeString[format=102] 20240531 !240531
    u:DateTimeString[format=201] 2405310930 !2405312530
    u:DateTimeString[format=203] 202405310930 !20240531
    u:DateTimeString[format=204] 20240531093000 !202405310930
    u:DateTimeString[format=205] 202405310930-0500 !20240531
    u:DateTimeString[format=401] 0930 !2530
    u:DateTimeString[format=402] 093000 !0930
    u:DateTimeString[format=602] 2024 !24
    u:DateTimeString[format=610] 202405 !202413
    u:DateTimeString[format=616] 202422 !202454
    u:DateString 20240531 ?31.05.2024
    StartDateTime/u:DateString[format=102]<EndDateTime/u:DateString[format=102] 20240501 20240502
    StartDateTime/u:DateString[format=203]<EndDateTime/u:DateString[format=203] 202405010900 202405011000
    StartDateTime/u:DateString[format=204]<EndDateTime/u:DateString[format=204] 20240501090000 20240501090001
    StartDateTime/u:DateString[format=205]<EndDateTime/u:DateString[format=205] 202405010900 202405011000
    u:DateTime :dateTime
    u:Date :date
    IssueDateTime :date 2024-05-31T09:30:00Z ∅
    SpecifiedTradeAllowanceCharge/ActualAmount :decimal ${NOISY}
    ChargeAmount :decimal
    WeightMeasure :decimal
    u:Indicator :boolean
    AttachmentBinaryObject :base64
    InvoiceCurrencyCode EUR ?EURO
    IBANID :iban
    @ ${CII_INVOICE} &ID=${EN}
    InvoiceCurrencyCode EUR ?DEM
    CountryID AN ?SS
    SpecifiedTradeSettlementPaymentMeans/TypeCode 30 ?cash
    BasisQuantity[.=1]/@unitCode C62 ?each`,

  'ISO 20022': `
    @ urn:swift:xsd:pacs.008.001.08
    SeqTp !x
    @ urn:swift:xsd:$camt.053.001.08
    SeqTp !x
    @ urn:sepade:xsd:pain.001.001.02
    SeqTp !x
    @ http://www.six-interbank-clearing.com/de/pain.001.001.03.ch.02.xsd
    SeqTp !x
    @ ${ISO}:remt.001.001.05
    SeqTp !x
    @ ${ISO}:head.001.001.02
    SeqTp !x
    @ urn:example:pain.001 p=pain.001
    p:SeqTp :free
    @ ${ISO}:caaa.001.001.08
    SeqTp :free
    TknXpryDt 0527
    @ ${ISO}:pain.001.001.09
    NotSpcfdDt :free
    RtrCrit/ValDt true
    LineItm/StartDtTm :date
    PlainCardData/FctvDt 2024-05 !2024-05-31
    XpryDt :date 2024-05 2024-05-31T09:30:00Z ∅
    P/FrDtTm<P/ToDtTm ${MOMENTS}
    P/FrDt<P/ToDt ${DAYS}
    P/FrstColltnDt<P/FnlColltnDt ${DAYS}
    CreDtTm :dateTime !∅ +kept
    BirthDt :date !2024-05
    TxDtTm :dateTime ∅
    ValDt :date 2024-05 ∅
    Prd/Yr 2024 !24
    SttlmTmReq/CLSTm :time
    OrgTp/LEI :boolean
    IBAN :iban !89DE
    BICFI COBADEFF !COBADE
    LEI 529900T8BM49AURSDO55 !529900
    ISIN US0378331005 !US037 ∅
    UETR ${UUID} !${UUID.toUpperCase()}
    Ccy EUR !eur ?EUE
    Ctry DE !DEU ?UK
    PhneNb +49-301234 !030-1234
    PlainCardData/PAN 4×16 !4×7
    PmtRtrCrit/CdtDbtInd :boolean
    FlrLmt/CdtDbtInd BOTH !CRDT
    CdtDbtInd DBIT !BOTH
    ChrgBr SHAR !OUR
    PmtInf/PmtMtd TRF !WIRE
    SeqTp RCUR !ONCE
    PmtTpInf/InstrPrty NORM !URGT
    SttlmPrty URGT !LOW
    SttlmInf/SttlmMtd CLRG !CASH
    ClrChanl RTGS !ACH
    Ntry/Sts PDNG !OPEN
    CpyDplct DUPL !ORIG
    AdrTp BIZZ !WORK
    NmPrfx DOCT !DR
    PrefrdMtd CELL !SMS
    RmtLctnMtd EMAL !MAIL
    ChqTp DRFT !BANK
    XchgRateInf/RateTp SPOT !FIXD
    RgltryRptg/DbtCdtRptgInd CRED !DBIT
    LclInstrm/Cd :≤35
    Dtls/Cd :≤10
    ClrSysId/Cd :≤5
    TxSts :≤4
    PstCd :≤16
    MndtId :≤35 !∅
    DbtrAcct/Id/Othr/Id :≤34
    AdrLine :≤70
    StsRsnInf/AddtlInf :≤105
    NmAndAdr/Nm :≤350
    Ustrd :≤140
    OrgId/Othr/Id :≤256
    AddtlTxInf :≤500
    EmailAdr :≤2048
    PurchsAmt :free
    MtchAmt :boolean
    Sum :decimal ${NOISY}
    Val/Amt 0.1234567890123 !-1
    TaxAmt 1.5 !-1 ∅
    InstdAmt 1.12345 !1.123456
    IntrstAmt :decimal ${NOISY} ∅
    CtrlSum :decimal ?1.123456
    NbOfTxs 007 !-1
    PgNb 1×5 !1×6
    Dt/NbOfDays +3 !-3
    LglSeqNb :integer
    XchgRate 1.0123456789 !1.01234567891
    Rate :decimal
    PrtlSttlmInd PART
    BtchBookg :boolean
    Nclsr :base64
    @ ${ISO}:setr.010.001.04
    CtrlSum :decimal ${NOISY}`,

  FatturaPA: `
    @ f=http://www.fatturapa.gov.it/sdi/fatturapa/v1.1 /f:FatturaElettronica
    Data !x
    @ /FatturaElettronicaSemplificata
    Data :free
    @ f=http://ivaservizi.agenziaentrate.gov.it/docs/xsd/fatture/v1.2 /f:FatturaElettronica
    @versione FPR12 !1.2
    DataInizioPeriodo<DataFinePeriodo ${DAYS}
    DataOraRitiro :dateTime +kept
    DataScadenzaPagamento :date +kept
    Attachment :base64
    PrezzoTotale 1.12345678 !1.1
    Imposta -1.10 !1.123
    AliquotaIVA 22.00 !22 !100.01
    Quantita 1.00 !-1.00
    PesoLordo 1.5 !1.555
    NumeroLinea 9999 !0
    GiorniTerminiPagamento 0 !1000
    TipoDocumento TD01 TD09 TD16 TD29 ?TD10 !TD1
    Natura N1 N6.9 ?N8 !X1
    RegimeFiscale RF01 RF20 ?RF21 !01
    ModalitaPagamento MP23 ?MP24
    TipoCassa TC22 ?TC23
    TipoRitenuta RT06 ?RT07
    FormatoTrasmissione FPA12 !FPA13 !␣FPA12
    CondizioniPagamento TP02 !TP04
    EsigibilitaIVA S !X
    Tipo MG !XX
    TipoCessionePrestazione AB !XX
    SoggettoEmittente TZ !XX
    SocioUnico SM !XX
    StatoLiquidazione LN !XX
    Art73 SI !NO
    CausalePagamento M1 !M3
    CAP 00100 !100
    CodiceFiscale RSSMRA80A01H501U !RSSMRA
    CodiceDestinatario 0000000 !00000
    Nazione IT !ITA ?UK ∅
    Provincia RM !Roma
    Divisa EUR !€ ?EUE
    TipoResa EXW !EX
    BIC BCITITMM BCITITMMXXX !BCIT
    IBAN :iban !IT60
    NumeroCivico :≤8 !1° !∅
    UnitaMisura :≤10
    Telefono :≤12
    CodiceCIG :≤15
    Numero :≤20
    CodiceTipo :≤35
    CodicePagamento :≤60
    Comune :≤60 Forlì !Łódź
    Denominazione :≤80
    RiferimentoNormativo :≤100
    Causale :≤200
    Descrizione :≤1000
    IdCodice :≤28
    CodiceValore :≤35
    CodEORI :≤17
    Email a@b.it !a.b.it`,

  Facturae: `
    @ f=http://www.facturae.es/Facturae/2009/v3.2/Facturae /f:Facturae
    IssueDate !x
    @ f=http://www.facturae.gob.es/formato/Versiones/Facturaev3_2_2.xml /f:Facturae
    StartDate<EndDate ${DAYS}
    OperationDate :date
    InstallmentAmount 1.50 !1.5
    TaxRate 21 !1.123456789
    Quantity :double
    InvoicesCount :integer
    SpecialTaxableEventCode 02 !03
    CorrectionMethod 04 !05
    RoleTypeCode 09 !10
    PaymentMeans 19 !20
    TaxTypeCode 01 29 !30 !1
    UnitOfMeasure 36 !37
    ReasonCode 16 80 85 !17
    Modality L !X
    InvoiceIssuerType TE !XX
    PersonTypeCode J !X
    ResidenceTypeCode U !X
    InvoiceDocumentType FA !XX
    InvoiceClass OR !XX
    AttachmentCompressionAlgorithm GZIP !RAR
    AttachmentEncoding DER !HEX
    AttachmentFormat pdf !PDF
    SchemaVersion 3.2.2 !4.0 ∅
    CountryCode ESP !ES
    LanguageName es !ES
    PostCode 28001 !2800
    PartyIdentification 1×10 !1×11
    IBAN :iban !ES91
    BIC :≤11
    TaxIdentificationNumber :≤30
    CentreCode :≤10
    TeleFax :≤15
    InvoiceNumber :≤20
    IssuerContractReference :≤20
    FirstSurname :≤40
    Town :≤50
    WebAddress :≤60
    BatchIdentifier :≤70
    Address :≤80
    ItemDescription :≤2500`,

  'NF-e': `
    @ http://www.portalfiscal.inf.br/nfe
    infCons/CEP :free
    dhRecbto :dateTime +kept
    dhEmi 2024-05-31T09:30:00-03:00 !2024-05-31T09:30:00
    dhEvento 2024-05-31T09:30:00 2024-05-31T09:30:00-03:00 !2024-05-31T09:30:00Z
    dVal :date !2024-05-31Z
    descEvento :free
    hSaiEnt :time !09:30:00Z
    competApur 2024-05 !2024
    CNPJ 1×14 ∅ !1×13
    chNFe 1×44 !1×43
    infNFe/@Id NFe1×44 !NFe1
    retEvento/infEvento/@Id 1
    infEvento/@Id :name
    IE ISENTO 123 !1.2
    cEAN SEM␣GTIN 1×13 !1×9
    NCM 1×8 !1×4
    CFOP 5102 !4102
    serie 0 !01
    nNF 1 !0
    det/@nItem 1 !0
    cListServ 01.07 !1.7
    UF SP !sp
    NVE AB1234 !1234
    placa ABC1D23 !ABC-1234
    chassi :≤17
    nFCI ${UUID.toUpperCase()} !${UUID}
    cBenef SP123456 !SP1
    cProdANVISA ISENTO !123
    infNFe/@versao 4.00 !4
    qrCode https://example.org/q !example.org
    tpNF 0 !2
    tpAmb 2 !0
    idDest 3 !4
    indIEDest 9 !3
    enderEmit/xPais BRASIL !Brazil
    indEscala S !Y
    VIN R !X
    mod 55 !56
    xServ STATUS !status
    tpComb :≤2
    orig 1 !12
    tpEvento 110111 !11011
    tpEmis 1 !123
    indPres 1 !123
    motDesICMS 1 !123
    cUF 35 !3
    CST 00 !0
    CSOSN 102 !10
    cStat 100 !10
    nBico 1 !1234
    cPais 1058 !10580
    AAMM 2405 !245
    nItemPed 1 !1×7
    cMunFG 3550308 !355030
    CEP 01001000 !01001-000
    ISUF 1×9 !1×7
    cProdANP 1×9 !1×8
    CPF 1×11 !1×10
    fone 1×14 !1×15
    idLote 1×15 !1×16
    nProt 1×15 !1×14
    nRE 1×12 !1×22
    ultNSU 0×15 !x
    qVol 2 !2.0
    vEncIni 01.5 !1.1234
    vol/pesoL 1.500 !1.5
    vNF 1.50 !1.5 !01.50
    pICMS 1.1234 !1.12345
    qCom 1.1234 !1.12345
    vUnCom 1.1234567890 !1.12345678901
    qBCProd 1.12345 !-1
    latGPS :decimal
    cEnq :≤3
    cCor :≤4
    uCom :≤6 !∅ !␣UN
    IM :≤15
    verProc :≤20
    xNome :≤60
    xProd :≤120
    xJust :≤256
    infAdProd :≤500
    xMotivo :≤1000
    infAdFisco :≤2000
    infCpl :≤5000
    digVal :base64`,

  KSeF: `
    @ http://crd.gov.pl/wzor/2023/06/29/12648/
    P_1 !x
    @ http://crd.gov.pl/wzor/2025/06/25/13775/ /Fa
    DataGodzRozpTransportu<DataGodzZakTransportu ${MOMENTS}
    DataWytworzeniaFa :dateTime
    P_6_Od<P_6_Do ${DAYS}
    P_1 1990-01-01 2050-01-01 !1989-12-31 !2050-01-02 !2024-05-31Z
    P_15 -1.5 !1.555
    KursWaluty 4.123456 !4.1234567
    P_9A 1.12345678 !1.123456789
    Udzial 100 !101
    NrWierszaFa :positive
    Ilosc :integer
    Zaplacono 1 !2 !0
    P_16 2 !3
    TypKorekty 3 !4
    StatusInfoPodatnika 4 !5
    FormaPlatnosci 7 !8
    RodzajTransportu 8 !9
    Rola 11 !12
    OpisLadunku 20 !21
    P_12 23 zw 0␣KR 0␣WDT 0␣EX np␣I np␣II !19
    RodzajFaktury KOR_ZAL !FV
    Procedura IED !X
    GTU GTU_13 !GTU_14
    Kol/@Typ dec !text
    KodFormularza FA !FV
    KodFormularza[.=FA]/@kodSystemowy FA␣(2) FA␣(3) !FA(3)
    KodFormularza[.=FA]/@wersjaSchemy 1-0E !1.0
    KodWaluty PLN GGP !zł ?DEM ?CNH
    KodKraju PL !POL
    PrefiksPodatnika PL !POL ∅
    NIP 1234563218 !123-456-32-18
    REGON 1×9 !1×10
    NrVatUE 123456789B01 !1×13
    IDWew 1234563218-12345 !1234563218
    NrKSeFFaKorygowanej 1234563218-20260201-0A1B2C3D4E5F-6A !1234563218
    SWIFT BPKOPLPW !BPKO
    NrRB :iban DE12345678 !123
    BDO :≤9
    GLN :≤13
    Telefon :≤16
    GTIN :≤20
    PKWiU :≤50
    P_2 :≤256
    Nazwa :≤512
    StopkaFaktury :≤3500
    Email a@b.pl !a.b.pl`,

  CFDI: `
    @ http://www.sat.gob.mx/TimbreFiscalDigital
    TimbreFiscalDigital[Version=1.1]/@FechaTimbrado 2024-05-31T09:30:00 !2024-05-31T09:30:00Z +kept
    TimbreFiscalDigital/@UUID ${UUID} !${UUID.slice(1)}
    @ http://www.sat.gob.mx/Pagos
    Pago/@Monto 1.5 !-1
    @ http://www.sat.gob.mx/Pagos20
    Pago/@NumParcialidad 999 !0
    Pago/@EquivalenciaDR :decimal
    @ http://www.sat.gob.mx/cfd/3
    Comprobante/@fecha :dateTime +kept
    InformacionAduanera/@fecha :date +kept
    Comprobante/@descuento -1.5 !1.1234567
    Comprobante/@noCertificado :≤20
    Comprobante/@tipoDeComprobante egreso !E
    Traslado/@impuesto IVA !002
    @ http://www.sat.gob.mx/cfd/4 /Comprobante[Version=4.0]
    @Sello :base64 +kept
    @Total 1.123456 !1.1234567
    @FormaPago 03 !3
    @LugarExpedicion 01000 !1000
    @NoCertificado 1×20 !1×19
    @MetodoPago PUE !P
    @Moneda MXN VEF !pesos ?DEM ?XCG
    @TipoDeComprobante E !X
    @Serie :≤25 !A|B !∅
    @Folio :≤40
    Concepto/@Version 1.1 !1
    Concepto/@Año :integer
    Concepto/@RegimenFiscal 601 !61
    Concepto/@ClaveProdServ 01010101 !1010101
    Concepto/@FacAtrAdquirente 1×10 !1
    Concepto/@ClaveUnidad H87 !pieza
    Concepto/@UsoCFDI G03 !G3
    Concepto/@Rfc XAXX010101000 !XAXX
    Concepto/@NumeroPedimento 21␣␣47␣␣3807␣␣8003832 !21␣47␣3807␣8003832
    Concepto/@TipoFactor Exento !Nada
    Concepto/@Unidad :≤20
    Concepto/@NoIdentificacion :≤100
    Concepto/@Nombre :≤300
    Concepto/@Descripcion :≤1000`,
};
