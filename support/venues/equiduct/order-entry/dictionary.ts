import { declareDictionary } from '../../../protocols/fix/declare.js';
import { STANDARD_FIELDS, tagsOf } from '../../../protocols/fix/standard-fields.js';
import { CxlRejResponseTo, OrdStatus } from '../../common/fix/standard-codes.js';
import { RELATIONSHIP_CODES, RELATIONSHIP_FIELDS, RELATIONSHIP_MESSAGES } from '../partnerex/messages.js';
import { QUOTE_CODES, QUOTE_FIELDS, QUOTE_MESSAGES } from '../quotes/messages.js';
import { TRADE_REPORTING } from '../reporting/messages.js';

/** Ours, for what the Trading Rules allow but the FIX Specification has no field for. */
const ORDER_EXTENSIONS = {
  MinQty: [110, 'QTY'],
  OrderRestrictions: [529, 'MULTIPLEVALUESTRING'],
  SelfMatchPreventionID: [2362, 'STRING'],
  MatchOnly: [20001, 'BOOLEAN'],
  SafeOrder: [20002, 'BOOLEAN'],
  PrimaryMarketPeg: [20003, 'BOOLEAN'],
  StopOnQuote: [20004, 'BOOLEAN'],
} as const;

const CUSTOM_FIELDS = {
  ...TRADE_REPORTING.fields,
  ClearingHandlingType: [9938, 'INT'],
  ...ORDER_EXTENSIONS,
  ...QUOTE_FIELDS,
  ...RELATIONSHIP_FIELDS,
} as const;

export const Tag = tagsOf({ ...STANDARD_FIELDS, ...CUSTOM_FIELDS });

export const ExecType = {
  New: '0',
  Cancelled: '4',
  Replace: '5',
  Rejected: '8',
  Expired: 'C',
  Restated: 'D',
  Trade: 'F',
  TradeCancel: 'H',
  OrderStatus: 'I',
  Triggered: 'L',
} as const;
export { CxlRejResponseTo, OrdStatus };
export const OrdRejReason = { UnknownOrder: 5, Other: 99 } as const;
export const CxlRejReason = { UnknownOrder: 1, Other: 99 } as const;
export const ExecRestatementReason = { CorporateAction: 0, PegRefresh: 11, Other: 99 } as const;
export const PartyRole = {
  ExecutingFirm: 1,
  EnteringFirm: 7,
  SettlementLocation: 10,
  ContraFirm: 17,
  ClearingOrganisation: 21,
  ReportingMIC: 73,
} as const;
export const PartyIDSource = { BIC: 'B', Mnemonic: 'C', MIC: 'G' } as const;
export const MassStatusReqType = { Security: 1, AllOrders: 7 } as const;
export const ISIN_SOURCE = '4';

const PARTIES = 'NoPartyIDs!(PartyID! PartyIDSource! PartyRole!)';
const INSTRUMENT = 'Symbol! SecurityID SecurityIDSource Currency';

/** FIX Specification 2.8, sections 4.1 to 4.3. */
export const ORDER_ENTRY_DICTIONARY = declareDictionary({
  version: 'FIX.4.4',
  fields: CUSTOM_FIELDS,
  extensions: [...Object.keys(ORDER_EXTENSIONS), ...TRADE_REPORTING.extensions],
  open: TRADE_REPORTING.open,
  codes: {
    ...TRADE_REPORTING.codes,
    MassStatusReqType,
    ...QUOTE_CODES,
    ...RELATIONSHIP_CODES,
    ExecType,
    OrdStatus,
    OrdRejReason,
    CxlRejReason,
    CxlRejResponseTo,
    ExecRestatementReason,
    PartyRole,
    PartyIDSource,
    Side: { Buy: '1', Sell: '2' },
    OrdType: { Market: '1', Limit: '2', StopLoss: '3', StopLimit: '4', Pegged: 'P', AtBest: 'K' },
    TimeInForce: { Day: '0', GTC: '1', ATO: '2', IOC: '3', FOK: '4', GFS: '5', GTD: '6', ATC: '7' },
    OrderCapacity: { Agency: 'A', Principal: 'P' },
    ExecInst: { MarketPeg: 'P', PrimaryPeg: 'R' },
    SecurityIDSource: { ISIN: ISIN_SOURCE },
    AcctIDSource: { Other: 99 },
    ClearingHandlingType: { ManualMode: 0, AutomaticExtraction: 1, AutomaticAllocation: 2 },
    LastLiquidityInd: { AddedLiquidity: 1, RemovedLiquidity: 2 },
    MatchType: { HYB: 'HYB', PEX: 'PEX' },
  },
  messages: {
    ...QUOTE_MESSAGES,
    ...RELATIONSHIP_MESSAGES,
    ...TRADE_REPORTING.messages,
    Logon: ['A', 'EncryptMethod! HeartBtInt! ResetSeqNumFlag Username Password'],
    NewOrderSingle: [
      'D',
      `ClOrdID! ${PARTIES} Account AcctIDSource ExecInst MaxFloor ${INSTRUMENT} Side! TransactTime! OrderQty! OrdType!
      Price StopPx TimeInForce ExpireTime OrderCapacity! PegOffsetValue ClearingHandlingType
      ${Object.keys(ORDER_EXTENSIONS).join(' ')}`,
    ],
    OrderCancelReplaceRequest: [
      'G',
      `OrderID ${PARTIES} ExecInst OrigClOrdID ClOrdID! MaxFloor ${INSTRUMENT} Side! TransactTime! OrderQty OrdType!
      Price StopPx TimeInForce ExpireTime OrderCapacity PegOffsetValue`,
    ],
    OrderCancelRequest: ['F', `OrderID OrigClOrdID ClOrdID! ${PARTIES} ${INSTRUMENT} Side! TransactTime! OrderQty!`],
    OrderStatusRequest: ['H', `OrderID ClOrdID ${PARTIES} OrdStatusReqID ${INSTRUMENT} Side!`],
    OrderMassStatusRequest: [
      'AF',
      `MassStatusReqID! MassStatusReqType! ${PARTIES} Symbol SecurityID SecurityIDSource Currency`,
    ],
    ExecutionReport: [
      '8',
      `OrderID! SecondaryOrderID SecondaryClOrdID ClOrdID OrigClOrdID OrdStatusReqID MassStatusReqID LastRptRequested
      ${PARTIES} ExecID! ExecRefID ExecType! OrdStatus! OrdRejReason ExecRestatementReason
      Account AcctIDSource SettlType SettlDate MatchType ${INSTRUMENT} SecurityExchange Side! OrderQty! OrdType Price
      StopPx PegOffsetValue TimeInForce ExpireTime ExecInst OrderCapacity LastQty LastPx LeavesQty! CumQty! AvgPx!
      TradeDate TransactTime SettlCurrency MaxFloor LastLiquidityInd Text ClearingHandlingType`,
    ],
    OrderCancelReject: [
      '9',
      `OrderID! ClOrdID! OrigClOrdID OrdStatus! TransactTime CxlRejResponseTo! CxlRejReason Text ${PARTIES}`,
    ],
  },
});
