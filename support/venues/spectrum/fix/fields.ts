import { STANDARD_FIELDS, tagsOf } from '../../../protocols/fix/standard-fields.js';

/** The fields of the two Rules of Engagement that the standard table lacks. */
export const SPECTRUM_FIELDS = {
  CxlQty: [84, 'QTY'],
  Issuer: [106, 'STRING'],
  QuoteReqID: [131, 'STRING'],
  PutOrCall: [201, 'INT'],
  StrikePrice: [202, 'PRICE'],
  IssueDate: [225, 'LOCALMKTDATE'],
  Factor: [228, 'FLOAT'],
  ContractMultiplier: [231, 'FLOAT'],
  MarketDepth: [264, 'INT'],
  MDUpdateType: [265, 'INT'],
  AggregatedBook: [266, 'BOOLEAN'],
  NoMDEntryTypes: [267, 'NUMINGROUP'],
  NoQuoteEntries: [295, 'NUMINGROUP'],
  NoQuoteSets: [296, 'NUMINGROUP'],
  QuoteCancelType: [298, 'INT'],
  QuoteEntryID: [299, 'STRING'],
  QuoteRejectReason: [300, 'INT'],
  QuoteSetID: [302, 'STRING'],
  TotNoQuoteEntries: [304, 'INT'],
  UnderlyingSecurityIDSource: [305, 'STRING'],
  UnderlyingSecurityID: [309, 'STRING'],
  UnderlyingSymbol: [311, 'STRING'],
  UnderlyingCurrency: [318, 'CURRENCY'],
  SecurityStatusReqID: [324, 'STRING'],
  UnsolicitedIndicator: [325, 'BOOLEAN'],
  SolicitedFlag: [377, 'BOOLEAN'],
  NoSecurityAltID: [454, 'NUMINGROUP'],
  SecurityAltID: [455, 'STRING'],
  SecurityAltIDSource: [456, 'STRING'],
  NoUnderlyingSecurityAltID: [457, 'NUMINGROUP'],
  UnderlyingSecurityAltID: [458, 'STRING'],
  UnderlyingSecurityAltIDSource: [459, 'STRING'],
  CFICode: [461, 'STRING'],
  QuoteType: [537, 'INT'],
  MaturityDate: [541, 'LOCALMKTDATE'],
  NoUnderlyings: [711, 'NUMINGROUP'],
  NoInstrAttrib: [870, 'NUMINGROUP'],
  InstrAttribType: [871, 'INT'],
  InstrAttribValue: [872, 'STRING'],
  DatedDate: [873, 'LOCALMKTDATE'],
  TrdMatchID: [880, 'STRING'],
  SecurityReportID: [964, 'INT'],
  SecurityStatus: [965, 'STRING'],
  MinPriceIncrement: [969, 'FLOAT'],
  AggressorIndicator: [1057, 'BOOLEAN'],
  MDQuoteType: [1070, 'INT'],
  MinPriceIncrementAmount: [1146, 'AMT'],
  SettlMethod: [1193, 'CHAR'],
  ExerciseStyle: [1194, 'INT'],
  MarketID: [1301, 'EXCHANGE'],
  SecurityListID: [1465, 'STRING'],
  StrikePriceBoundaryMethod: [1479, 'INT'],
  TotalBidSize: [1749, 'QTY'],
  TotalOfferSize: [1750, 'QTY'],
  UnderlyingAssetClass: [2013, 'INT'],
  UnderlyingAssetType: [2015, 'STRING'],
  NoUnderlyingComplexEvents: [2045, 'NUMINGROUP'],
  UnderlyingComplexEventType: [2046, 'INT'],
  UnderlyingComplexEventPrice: [2048, 'PRICE'],
  QuoteModelType: [2403, 'INT'],
  OrigStrikePrice: [2578, 'PRICE'],
  FinancialInstrumentFullName: [2714, 'STRING'],
  UnderlyingFinancialInstrumentFullName: [2720, 'STRING'],
  FinancialInstrumentShortName: [2737, 'STRING'],
  IncludesDemoInstrument: [5000, 'INT'],
  IsTestInstrumentIndicator: [5002, 'BOOLEAN'],
  IsDemoInstrumentIndicator: [5003, 'BOOLEAN'],
  BarrierPrice: [20000, 'PRICE'],
  EUSIPACode: [20100, 'STRING'],
  RedemptionSettlDate: [30000, 'LOCALMKTDATE'],
  RedemptionSettlPrice: [30001, 'PRICE'],
} as const;

export const Tag = tagsOf({ ...STANDARD_FIELDS, ...SPECTRUM_FIELDS });

export const MARKET_ID = 'SPEX';
export const EXCHANGE_SYMBOL = '8';

export const INSTRUMENT = 'Symbol! SecurityID! SecurityIDSource!';

/** What the two gateways' dictionaries share. The appendix supports no secure data, signature or message encoding. */
export const TRANSPORT = {
  version: 'FIXT.1.1',
  applVerId: '9',
  fields: SPECTRUM_FIELDS,
  header: `BeginString! BodyLength! MsgType! ApplVerID CstmApplVerID SenderCompID! TargetCompID! OnBehalfOfCompID
    DeliverToCompID MsgSeqNum! SenderSubID SenderLocationID TargetSubID TargetLocationID OnBehalfOfSubID
    OnBehalfOfLocationID DeliverToSubID DeliverToLocationID PossDupFlag PossResend SendingTime! OrigSendingTime
    LastMsgSeqNumProcessed`,
  trailer: 'CheckSum!',
} as const;

export const SHARED_CODES = { ApplVerID: { FIX50SP2: '9' }, SecurityIDSource: { ExchangeSymbol: EXCHANGE_SYMBOL } };

/** `YYYY-MM-DD` as FIX writes it. */
export function fixDate(date: string | undefined): string | undefined {
  return date?.replaceAll('-', '');
}

export function localDate(text: string | undefined): string | undefined {
  return text?.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
}
