import { declareDictionary } from '../../../protocols/fix/declare.js';
import { MsgType as Standard } from '../../../protocols/fix/standard-fields.js';
import { CxlRejResponseTo, OrdStatus as StandardOrdStatus } from '../../common/fix/standard-codes.js';
import { INSTRUMENT, SHARED_CODES, TRANSPORT } from '../fix/fields.js';

export const MsgType = {
  ...Standard,
  MassQuote: 'i',
  MassQuoteAcknowledgement: 'b',
  QuoteCancel: 'Z',
  QuoteStatusReport: 'AI',
} as const;

export const ExecType = {
  New: '0',
  Cancelled: '4',
  Replaced: '5',
  Rejected: '8',
  Expired: 'C',
  Restated: 'D',
  Trade: 'F',
  TradeCorrect: 'G',
  TradeCancel: 'H',
  OrderStatus: 'I',
} as const;
export const OrdStatus = { ...StandardOrdStatus, Replaced: '5', PendingCancel: '6' } as const;
export const OrdRejReason = {
  ExchangeOption: 0,
  UnknownSymbol: 1,
  ExchangeClosed: 2,
  OrderExceedsLimit: 3,
  TooLateToEnter: 4,
  UnknownOrder: 5,
  DuplicateOrder: 6,
  StaleOrder: 8,
  UnsupportedOrderCharacteristics: 11,
  IncorrectQuantity: 13,
  UnknownAccount: 15,
  InvalidPriceIncrement: 18,
  Other: 99,
} as const;
export const CxlRejReason = {
  TooLateToEnter: 0,
  UnknownOrder: 1,
  ExchangeOption: 2,
  DuplicateClOrdID: 6,
  InvalidPriceIncrement: 18,
  Other: 99,
} as const;
export const QuoteStatus = {
  Accepted: 0,
  Rejected: 5,
  QuoteNotFound: 9,
  CancelledDueToLockMarket: 14,
  Cancelled: 17,
} as const;
export const QuoteRejectReason = {
  UnknownSymbol: 1,
  ExchangeClosed: 2,
  QuoteRequestExceedsLimit: 3,
  TooLateToEnter: 4,
  DuplicateQuote: 6,
  InvalidBidAskSpread: 7,
  InvalidPrice: 8,
  NotAuthorisedToQuoteSecurity: 9,
  StaleQuote: 10,
  Other: 99,
} as const;
export const PartyRole = {
  ExecutingFirm: 1,
  ClientID: 3,
  ExecutingTrader: 12,
  ContraFirm: 17,
  Broker: 29,
  Router: 30,
  MarketMaker: 66,
} as const;
export { CxlRejResponseTo };
export const PARTIAL_DECLINE = 5;

const PARTIES = 'NoPartyIDs!(PartyID! PartyIDSource! PartyRole!)';
const TERMS = `${INSTRUMENT} Side! TransactTime! OrderQty! OrdType! Price TimeInForce! ExpireDate`;
const quoteSets = (more: string): string => `NoQuoteSets!(QuoteSetID! TotNoQuoteEntries!
  NoQuoteEntries!(QuoteEntryID! ${INSTRUMENT} BidPx OfferPx BidSize OfferSize ${more}))`;

/** Rules of Engagement, section 6. */
export const ORDER_ENTRY_DICTIONARY = declareDictionary({
  ...TRANSPORT,
  codes: {
    ...SHARED_CODES,
    ExecType,
    OrdStatus,
    OrdRejReason,
    CxlRejReason,
    CxlRejResponseTo,
    QuoteStatus,
    QuoteRejectReason,
    PartyRole,
    PartyIDSource: { Custom: 'D', LEI: 'N', NationalID: 'Q' },
    Side: { Buy: '1', Sell: '2', Cross: '8' },
    OrdType: { Market: '1', Limit: '2' },
    TimeInForce: { Day: '0', GTC: '1', IOC: '3', FOK: '4', GTD: '6' },
    ExecRestatementReason: { PartialDeclineOfOrderQty: PARTIAL_DECLINE },
    LastLiquidityInd: { AddedLiquidity: 1, RemovedLiquidity: 2 },
    MassStatusReqType: { AllOrders: 7 },
    QuoteType: { Tradeable: 1 },
    QuoteModelType: { QuoteEntry: 1 },
    QuoteCancelType: { CancelForSymbols: 1 },
  },
  messages: {
    NewOrderSingle: ['D', `ClOrdID! ${PARTIES} ${TERMS}`],
    OrderCancelReplaceRequest: ['G', `${PARTIES} OrigClOrdID! ClOrdID! ${TERMS}`],
    OrderCancelRequest: ['F', `OrigClOrdID! ClOrdID! ${PARTIES} ${INSTRUMENT} Side! TransactTime!`],
    OrderStatusRequest: ['H', `ClOrdID! ${INSTRUMENT} ${PARTIES} Side!`],
    OrderMassStatusRequest: ['AF', `MassStatusReqID! MassStatusReqType! ${PARTIES}`],
    OrderCancelReject: ['9', 'OrderID! ClOrdID! OrigClOrdID OrdStatus! CxlRejResponseTo! CxlRejReason Text'],
    ExecutionReport: [
      '8',
      `OrderID! SecondaryClOrdID ClOrdID! OrigClOrdID ${PARTIES} TrdMatchID ExecID! ExecRefID ExecType! OrdStatus!
      OrdRejReason ExecRestatementReason SettlDate ${INSTRUMENT} StrikePrice Side! OrderQty! OrdType! Price SolicitedFlag
      TimeInForce! ExpireDate AggressorIndicator LastQty LastPx LastMkt LeavesQty! CumQty! AvgPx CxlQty TradeDate
      TransactTime! Text LastLiquidityInd`,
    ],
    MassQuote: ['i', `QuoteID! QuoteType QuoteModelType ${PARTIES} ${quoteSets('TotalBidSize TotalOfferSize')}`],
    MassQuoteAcknowledgement: [
      'b',
      `QuoteID! QuoteStatus! QuoteRejectReason TransactTime! ${quoteSets('TransactTime!')}`,
    ],
    QuoteCancel: ['Z', `QuoteReqID! QuoteCancelType! ${PARTIES} NoQuoteEntries!(${INSTRUMENT})`],
    QuoteStatusReport: [
      'AI',
      `QuoteReqID QuoteID QuoteType QuoteCancelType ${PARTIES} ${INSTRUMENT} TransactTime! QuoteStatus! Text`,
    ],
  },
});
