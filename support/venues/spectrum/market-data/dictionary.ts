import { declareDictionary } from '../../../protocols/fix/declare.js';
import { MDUpdateAction, SubscriptionRequestType as Subscription } from '../../common/fix/standard-codes.js';
import { INSTRUMENT, SHARED_CODES, TRANSPORT } from '../fix/fields.js';

export const MsgType = {
  TradingSessionStatusRequest: 'g',
  TradingSessionStatus: 'h',
  SecurityListRequest: 'x',
  SecurityList: 'y',
  SecurityStatusRequest: 'e',
  SecurityStatus: 'f',
  MarketDataRequest: 'V',
  MarketDataSnapshot: 'W',
  MarketDataIncremental: 'X',
  MarketDataRequestReject: 'Y',
} as const;

export { MDUpdateAction, Subscription };
export const MarketDepth = { FullBook: 0, TopOfBook: 1 } as const;
export const MDEntryType = {
  Bid: '0',
  Offer: '1',
  LastTrade: '2',
  OpeningPrice: '4',
  ClosingPrice: '5',
  High: '7',
  Low: '8',
  VWAP: '9',
  Volume: 'B',
  MMLastBid: 'b',
  MMLastAsk: 'c',
} as const;
export const MDReqRejReason = {
  UnknownSymbol: '0',
  DuplicateMDReqID: '1',
  InsufficientPermissions: '3',
  UnsupportedSubscriptionType: '4',
  UnsupportedMarketDepth: '5',
  UnsupportedAggregatedBook: '7',
  UnsupportedMDEntryType: '8',
} as const;
export const TradSesStatus = { Unknown: 0, Halted: 1, Open: 2, Closed: 3, RequestRejected: 6 } as const;
export const TradSesStatusRejReason = { UnknownTradingSessionID: 1, Other: 99 } as const;
export const SecurityRequestResult = {
  Valid: 0,
  InvalidOrUnsupported: 1,
  NotFound: 2,
  NotAuthorised: 3,
  Unavailable: 4,
} as const;
export const SecurityStatus = {
  Inactive: '2',
  Delisted: '5',
  KnockedOut: '6',
  Suspended: '9',
  Listed: '100',
  PreKnockout: '101',
  Redeemed: '102',
  EarlyTermination: '103',
} as const;
export const SecurityTradingStatus = {
  Halted: 2,
  Open: 17,
  Closed: 18,
  UnknownSymbol: 20,
  UnderMaintenance: 100,
  OnHoliday: 101,
  StrikeUnderAdjustment: 102,
  Suspended: 103,
} as const;
export const IncludesDemoInstrument = { Live: 0, Demo: 1, All: 2 } as const;
export const ALL_SECURITIES = 4;
export const INDICATIVE = 0;

const UNDERLYING_SOURCES = { CUSIP: '1', ISIN: '4', RIC: '5', BloombergSymbol: 'A' };
const ENTRY = 'MDEntryType! MDEntryID! MDEntryPx MDEntrySize MDEntryDate MDEntryTime QuoteEntryID MDQuoteType';

const DEFINITION = `${INSTRUMENT} NoSecurityAltID(SecurityAltID! SecurityAltIDSource!) CFICode! EUSIPACode MaturityDate
  SecurityStatus! IssueDate! Factor! StrikePrice BarrierPrice StrikePriceBoundaryMethod ContractMultiplier!
  MinPriceIncrement! MinPriceIncrementAmount! SettlMethod! ExerciseStyle! PutOrCall! Issuer!
  FinancialInstrumentShortName! FinancialInstrumentFullName! SecurityDesc! DatedDate! OrigStrikePrice
  RedemptionSettlDate RedemptionSettlPrice IsTestInstrumentIndicator IsDemoInstrumentIndicator!
  NoInstrAttrib(InstrAttribType! InstrAttribValue!)
  NoUnderlyings(UnderlyingSymbol! UnderlyingSecurityID! UnderlyingSecurityIDSource!
    UnderlyingFinancialInstrumentFullName UnderlyingAssetClass UnderlyingAssetType UnderlyingCurrency
    NoUnderlyingSecurityAltID(UnderlyingSecurityAltID! UnderlyingSecurityAltIDSource!)
    NoUnderlyingComplexEvents(UnderlyingComplexEventType! UnderlyingComplexEventPrice!))
  Currency!`;

/** Market Data Rules of Engagement 1.4, section E. */
export const MARKET_DATA_DICTIONARY = declareDictionary({
  ...TRANSPORT,
  codes: {
    ...SHARED_CODES,
    SubscriptionRequestType: Subscription,
    MarketDepth,
    MDUpdateAction,
    MDEntryType,
    MDReqRejReason,
    TradSesStatus,
    TradSesStatusRejReason,
    SecurityRequestResult,
    SecurityStatus,
    SecurityTradingStatus,
    IncludesDemoInstrument,
    SecurityListRequestType: { All: ALL_SECURITIES },
    MDUpdateType: { Incremental: 1 },
    MDQuoteType: { Indicative: INDICATIVE },
    SecurityAltIDSource: { CUSIP: '1', ISIN: '4', WKN: 'B' },
    UnderlyingSecurityIDSource: UNDERLYING_SOURCES,
    UnderlyingSecurityAltIDSource: UNDERLYING_SOURCES,
    PutOrCall: { Put: 0, Call: 1 },
    ExerciseStyle: { European: 0, American: 1, Bermuda: 2, Other: 99 },
  },
  open: ['SubscriptionRequestType', 'MarketDepth', 'MDUpdateType', 'MDEntryType', 'SecurityListRequestType'],
  messages: {
    TradingSessionStatusRequest: ['g', 'TradSesReqID! MarketID! SubscriptionRequestType!'],
    TradingSessionStatus: [
      'h',
      'TradSesReqID MarketID! TradingSessionID UnsolicitedIndicator! TradSesStatus! TradSesStatusRejReason Text',
    ],
    SecurityListRequest: [
      'x',
      `SecurityReqID! SecurityListRequestType! Symbol SecurityID SecurityIDSource SubscriptionRequestType!
      IncludesDemoInstrument`,
    ],
    SecurityList: [
      'y',
      `SecurityReportID! SecurityListID! SecurityReqID SecurityRequestResult MarketID! TotNoRelatedSym! LastFragment!
      NoRelatedSym!(${DEFINITION})`,
    ],
    SecurityStatusRequest: ['e', 'SecurityStatusReqID! SecurityID! SecurityIDSource! SubscriptionRequestType!'],
    SecurityStatus: [
      'f',
      `SecurityStatusReqID SecurityID! SecurityIDSource! TradeDate UnsolicitedIndicator! SecurityTradingStatus!
      TransactTime! Text`,
    ],
    MarketDataRequest: [
      'V',
      `MDReqID! SubscriptionRequestType! MarketDepth! MDUpdateType AggregatedBook NoMDEntryTypes!(MDEntryType!)
      NoRelatedSym!(${INSTRUMENT})`,
    ],
    MarketDataSnapshot: ['W', `MarketDepth! MDReqID! ${INSTRUMENT} NoMDEntries!(${ENTRY})`],
    MarketDataIncremental: ['X', `MDReqID! NoMDEntries!(MDUpdateAction! ${ENTRY})`],
    MarketDataRequestReject: ['Y', 'MDReqID! MDReqRejReason! Text'],
  },
});
