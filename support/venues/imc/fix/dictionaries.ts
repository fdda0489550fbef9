import { declareDictionary } from '../../../protocols/fix/declare.js';
import { MsgType as StandardMsgType, STANDARD_FIELDS, tagsOf } from '../../../protocols/fix/standard-fields.js';

const FIELDS = {
  IDSource: [22, 'STRING'],
  IOIid: [23, 'STRING'],
  IOIRefID: [26, 'STRING'],
  IOIShares: [27, 'STRING'],
  IOITransType: [28, 'CHAR'],
  LastShares: [32, 'QTY'],
  OrderCapacity: [47, 'CHAR'],
  GrossTradeAmt: [381, 'AMT'],
  TradeID: [1003, 'STRING'],
  TrdRegPublicationReasons: [8013, 'MULTIPLEVALUESTRING'],
  QuoteRoomID: [20000, 'STRING'],
} as const;

export const Tag = tagsOf({ ...STANDARD_FIELDS, ...FIELDS });
export const MsgType = { ...StandardMsgType, IndicationOfInterest: '6', TradeCaptureReport: 'AE' } as const;

/** FIX 4.2 gives ExecType and OrdStatus the same codes. */
export const Status = { New: '0', PartiallyFilled: '1', Filled: '2', Cancelled: '4', Rejected: '8' } as const;
export const CAPACITY_CODES = { agency: 'A', principal: 'P' } as const;
export const IOITransType = { New: 'N', Cancel: 'C', Replace: 'R' } as const;
export const TrdRegPublicationReasons = { ILQD: '4', SIZE: '5', LRGS: '6' } as const;
export const PartyIDSource = { Proprietary: 'D', MIC: 'G' } as const;
export const PartyRole = { ExecutingFirm: 1, ClientID: 3 } as const;
export const MAX_ID_LENGTH = 20;

const SHARED_CODES = {
  Side: { Buy: '1', Sell: '2' },
  OrderCapacity: { Agency: CAPACITY_CODES.agency, Principal: CAPACITY_CODES.principal },
  TrdRegPublicationReasons,
};

export const ORDER_DICTIONARY = declareDictionary({
  version: 'FIX.4.2',
  fields: FIELDS,
  codes: {
    ...SHARED_CODES,
    ExecType: Status,
    OrdStatus: Status,
    ExecTransType: { New: '0' },
    OrdType: { Limit: '2' },
    TimeInForce: { IOC: '3', FOK: '4' },
  },
  messages: {
    NewOrderSingle: [
      MsgType.NewOrderSingle,
      `Account ClOrdID! Currency! HandlInst! OrderQty! OrdType! Price! OrderCapacity Side! Symbol! TimeInForce
      TransactTime! MinQty QuoteRoomID`,
    ],
    ExecutionReport: [
      MsgType.ExecutionReport,
      `Account AvgPx! ClOrdID! CumQty! Currency! ExecID! ExecTransType! HandlInst! LastPx! LastShares! OrderID! OrderQty!
      OrdStatus! OrdType! Price! OrderCapacity Side! Symbol! Text! TimeInForce! TransactTime! MinQty ExecType! LeavesQty!
      TrdRegPublicationReasons QuoteRoomID`,
    ],
  },
});

export const IOI_DICTIONARY = declareDictionary({
  version: 'FIX.4.2',
  fields: FIELDS,
  codes: { ...SHARED_CODES, IOITransType },
  messages: {
    IndicationOfInterest: [
      MsgType.IndicationOfInterest,
      'Currency! IOIid! IOIRefID IOIShares! IOITransType! Price! Side! Symbol! QuoteRoomID!',
    ],
  },
});

export const DROP_COPY_DICTIONARY = declareDictionary({
  version: 'FIX.4.4',
  fields: FIELDS,
  codes: {
    ...SHARED_CODES,
    PartyIDSource,
    PartyRole,
    ExecType: { PartiallyFilled: Status.PartiallyFilled, Filled: Status.Filled },
    IDSource: { ISIN: '4' },
    TradeReportTransType: { New: 0 },
    MatchType: { SystematicInternaliser: '9' },
  },
  // More parties may come unannounced, and with them other roles.
  open: ['PartyIDSource', 'PartyRole'],
  messages: {
    TradeCaptureReport: [
      MsgType.TradeCaptureReport,
      `AvgPx! Currency! ExecID! IDSource LastPx! LastShares! OrderID! OrderQty! OrderCapacity SecurityID Symbol!
      TransactTime! ExecType! SecurityExchange GrossTradeAmt! TradeReportTransType! TradeReportID! MatchType! TradeID!
      TrdRegPublicationReasons QuoteRoomID NoSides!(Side! NoPartyIDs!(PartyID! PartyIDSource! PartyRole!) Account)`,
    ],
  },
});
