import { declareDictionary } from '../../../protocols/fix/declare.js';
import { MsgType, STANDARD_FIELDS, tagsOf } from '../../../protocols/fix/standard-fields.js';
import {
  MDUpdateAction as UpdateAction,
  SubscriptionRequestType as RequestType,
} from '../../common/fix/standard-codes.js';

const FIELDS = {
  TradeCondition: [277, 'STRING'],
  HaltReason: [327, 'CHAR'],
  NumberOfOrders: [346, 'INT'],
  NetChgPrevDay: [451, 'PRICEOFFSET'],
  RoundLot: [561, 'QTY'],
  TradingSessionSubID: [625, 'STRING'],
  MDBookType: [1021, 'INT'],
  ApplID: [1180, 'STRING'],
  // These two have 64 bits, which engines' integer types do not.
  ApplSeqNum: [1181, 'STRING'],
  ApplLastSeqNum: [1350, 'STRING'],
  TickSize: [6138, 'PRICE'],
  RefreshSize: [9871, 'INT'],
  SMSQty: [10007, 'INT'],
  RMSQty: [10008, 'INT'],
  MarketSegmentID: [10010, 'STRING'],
} as const;

export const Tag = tagsOf({ ...STANDARD_FIELDS, ...FIELDS });

export const BookType = { Trade: 0, TopOfBook: 1, PriceDepth: 2, VBBO: 99 } as const;
export type BookType = (typeof BookType)[keyof typeof BookType];

export const EntryType = {
  Bid: '0',
  Offer: '1',
  Trade: '2',
  Open: '4',
  Close: '5',
  High: '7',
  Low: '8',
  Volume: 'B',
  Status: 'I',
} as const;
export { RequestType, UpdateAction };
export const RejReason = {
  UnknownSymbol: '0',
  DuplicateMDReqID: '1',
  UnsupportedSubscriptionRequestType: '4',
  UnsupportedScope: 'A',
  UnsupportedMDBookType: 'a',
  UnknownMDReqID: 'b',
  UnknownApplID: 'c',
} as const;
export const TradingStatus = { TradingHalt: 2, Resume: 3, ReadyToTrade: 17, NotAvailable: 18 } as const;
export const HaltReason = {
  MarketControl: 'H',
  TechnicalFault: 'I',
  Suspended: 'S',
  NewsPending: 'P',
  HomeMarket: 'R',
  ReferencePrices: 'T',
  NewsDissemination: 'D',
  AdditionalInformation: 'M',
} as const;
export const ListRequestType = { Symbol: 0, AllSecurities: 4 } as const;
export const ListResult = { Valid: 0, Invalid: 1, NoInstruments: 2, Unavailable: 4 } as const;
export const SessionStatus = {
  Unknown: 0,
  Halted: 1,
  Open: 2,
  Closed: 3,
  PreOpen: 4,
  PreClose: 5,
  Rejected: 6,
} as const;
export const SessionRejReason = {
  Other: 99,
  DuplicateTradSesReqID: 100,
  UnknownSecurityExchange: 101,
  UnknownMarketSegmentID: 102,
  UnsupportedSubscriptionRequestType: 103,
} as const;

const CONDITIONS = ['OC', 'CC', 'CT', 'AU', 'BE', 'AT', 'LP', 'LT', 'DT', 'NT'];
const NAMES = 'SecurityID SecurityIDSource Currency';
const PARTIES = 'NoPartyIDs(PartyID PartyIDSource PartyRole)';
const VALUES = `MDEntryPx MDEntrySize MDEntryDate MDEntryTime TransactTime SecurityTradingStatus HaltReason
  TradeCondition ExecID NumberOfOrders`;

/** FIX Specification 2.8, section 4.4. */
export const MARKET_DATA_DICTIONARY = declareDictionary({
  version: 'FIX.4.4',
  fields: FIELDS,
  codes: {
    MDBookType: BookType,
    MDEntryType: EntryType,
    MDUpdateAction: UpdateAction,
    SubscriptionRequestType: RequestType,
    MDReqRejReason: RejReason,
    SecurityTradingStatus: TradingStatus,
    HaltReason,
    SecurityListRequestType: ListRequestType,
    SecurityRequestResult: ListResult,
    TradSesStatus: SessionStatus,
    TradSesStatusRejReason: SessionRejReason,
    TradeCondition: Object.fromEntries(CONDITIONS.map((code) => [code, code])),
    SecurityIDSource: { ISIN: '4' },
  },
  open: ['MDBookType', 'SubscriptionRequestType', 'SecurityListRequestType'],
  messages: {
    Logon: [MsgType.Logon, 'EncryptMethod! HeartBtInt! ResetSeqNumFlag Username Password'],
    SecurityListRequest: [
      MsgType.SecurityListRequest,
      `SecurityReqID! SecurityListRequestType! Symbol ${NAMES} SubscriptionRequestType`,
    ],
    TradingSessionStatusRequest: [
      MsgType.TradingSessionStatusRequest,
      'TradSesReqID! SecurityExchange! MarketSegmentID! SubscriptionRequestType!',
    ],
    MarketDataRequest: [
      MsgType.MarketDataRequest,
      `MDReqID! SubscriptionRequestType! ApplID MDBookType NoRelatedSym(Symbol ${NAMES})`,
    ],
    SecurityList: [
      MsgType.SecurityList,
      `SecurityReqID! SecurityResponseID! SecurityRequestResult! TotNoRelatedSym LastFragment
      NoRelatedSym(Symbol ${NAMES} SecurityExchange SecurityDesc RoundLot TickSize RefreshSize SMSQty RMSQty)`,
    ],
    TradingSessionStatus: [
      MsgType.TradingSessionStatus,
      `TradSesReqID SecurityExchange! MarketSegmentID! TradingSessionID! TradingSessionSubID! TradSesStatus!
      TradSesStatusRejReason Text`,
    ],
    MarketDataRequestReject: [MsgType.MarketDataRequestReject, 'MDReqID! MDReqRejReason Text'],
    MarketDataSnapshot: [
      MsgType.MarketDataSnapshotFullRefresh,
      `ApplID! ApplSeqNum! MDReqID Symbol! ${NAMES} NetChgPrevDay MDBookType!
      NoMDEntries!(MDEntryType! MDEntryID ${PARTIES} ${VALUES} Text)`,
    ],
    MarketDataIncrementalRefresh: [
      MsgType.MarketDataIncrementalRefresh,
      `ApplID! ApplSeqNum! ApplLastSeqNum MDBookType! MDReqID
      NoMDEntries!(MDUpdateAction! MDEntryType MDEntryID ${PARTIES} Symbol ${NAMES} ${VALUES} NetChgPrevDay Text)`,
    ],
  },
});
