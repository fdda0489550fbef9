// FIX Specification 4.3.2 and 4.3.3: trade reporting's part of the trading gateway's dictionary.

export const TRADE_CAPTURE_REPORT = 'AE';
export const TRADE_CAPTURE_REPORT_ACK = 'AR';

export const TransType = { New: 0, Cancel: 1, Replace: 2 } as const;
export const TrdType = { PrivatelyNegotiated: 22 } as const;
export const TrdSubType = {
  BrokerToBroker: 15,
  MarketMakerToMarketMaker: 18,
  Portfolio: 22,
  RisklessPrincipal: 26,
  Cross: 37,
} as const;
export const TrdRptStatus = { Accepted: 0, Rejected: 1 } as const;
export const RejectReason = { InvalidTrdType: 4, Other: 99, DuplicateTradeReportID: 100 } as const;
export const TradePublishIndicator = { Publish: 1, Deferred: 2 } as const;
export const ExecMethod = { Manual: 1, Automated: 2 } as const;
export const BENCHMARK = 64;
export const LARGE_IN_SCALE = 9;
export const ALGORITHMIC = 1;

const INSTRUMENT = 'Symbol! SecurityID SecurityIDSource Currency';
const EXTENSIONS = ['SecondaryTrdType', 'ExecMethod', 'AlgorithmicTradeIndicator', 'TrdRegPublicationReason'];

export const TRADE_REPORTING = {
  fields: {
    TradeReportRejectReason: [751, 'INT'],
    SecondaryTradeReportID: [818, 'STRING'],
    TrdType: [828, 'INT'],
    TrdSubType: [829, 'INT'],
    SecondaryTrdType: [855, 'INT'],
    SecondaryTradeReportRefID: [881, 'STRING'],
    TrdRptStatus: [939, 'INT'],
    TradePublishIndicator: [1390, 'INT'],
    ExecMethod: [2405, 'INT'],
    AlgorithmicTradeIndicator: [2667, 'INT'],
    TrdRegPublicationReason: [2670, 'INT'],
  },
  codes: {
    TradeReportTransType: TransType,
    TradeReportRejectReason: RejectReason,
    TrdType,
    TrdSubType,
    TrdRptStatus,
    TradePublishIndicator,
    ExecMethod,
    SecondaryTrdType: { Benchmark: BENCHMARK },
    TrdRegPublicationReason: { LargeInScale: LARGE_IN_SCALE },
    AlgorithmicTradeIndicator: { NonAlgorithmic: 0, Algorithmic: ALGORITHMIC },
  },
  open: ['TrdType'],
  extensions: EXTENSIONS,
  messages: {
    TradeCaptureReport: [
      TRADE_CAPTURE_REPORT,
      `TradeReportID! TradeReportTransType! TrdType TrdSubType SecondaryTradeReportRefID ${INSTRUMENT} LastQty! LastPx!
      TradeDate TransactTime! SettlDate! TradePublishIndicator ${EXTENSIONS.join(' ')}
      NoSides!(Side! OrderID NoPartyIDs!(PartyID! PartyIDSource! PartyRole!) OrderCapacity)`,
    ],
    TradeCaptureReportAck: [
      TRADE_CAPTURE_REPORT_ACK,
      `TradeReportID! TradeReportTransType! TrdType TrdSubType TrdRptStatus! TradeReportRejectReason
      SecondaryTradeReportID! ${INSTRUMENT} SecurityExchange LastQty! LastPx! TradeDate TransactTime! SettlDate! Text`,
    ],
  },
} as const;
