// Generated faults that rightly cannot fail, by name, with the reason.

const REPORT = 'misreads ExecutionReport ExecType=';

export const EXCUSES = [
  [
    'The message states a value, or is kept by its ID, so a second copy changes nothing.',
    / doubles (?!ExecutionReport (ExecType=(Trade|Filled|PartiallyFilled|Triggered|TradeCorrect)\b|MatchType|Poss)|TradeCaptureReport( |$)|Order (Executed|Cancel)|Trade\b|Cross Trade|Add Order)/,
    /^nasdaq-bx.* doubles Add Order/,
  ],
  [
    'The field repeats what the member sent or was told before.',
    new RegExp(
      `${REPORT}\\w+: (?!(ClOrdID|OrdStatus|LastQty|LastShares|LastPx|ExecRefID|LeavesQty|OrderQty|Price|ExecID)$)`,
    ),
    new RegExp(`${REPORT}(?!Replace|Restated)\\w+: (OrderQty|Price)$`),
    /misreads QuoteStatusReport: (QuoteMsgID|SecurityID|Currency|TickMultiplier|QuoteStatusReqID)$/,
    /^spectrum.* misreads QuoteStatusReport: QuoteID$/,
  ],
  [
    'No message of another type names the ID, so any value will do.',
    new RegExp(`${REPORT}(?!Trade:)\\w+: ExecID$`),
    /^(imc|fix).* misreads ExecutionReport.*: ExecID$/,
    /misreads Trade: (orderId|reference|side)$/,
    /market-by-limit misreads Trade: executionId$/,
    /misreads Cross Trade: matchNumber$/,
    /misreads Trade \(Extended\): executionId$/,
  ],
  [
    'The field describes the message, and no book, trade or status depends on it.',
    /misreads .*: (reserved|displayFlag|tradeType|tradeDate|tradeTime)$/,
    /misreads Order Executed.*: tradeFlags$/,
    /entry MDEntryType=MMLast/,
    /alp misreads Trading Status: reason$/,
    /misreads ExecutionReport ExecType=Triggered: ClOrdID$/,
  ],
  [
    'The message tells of no change that a member must act on.',
    /ignores OrderCancelReject/,
    /^equiduct.* (ignores|misreads) (System Event|TradingSessionStatus)/,
    /(ignores|misreads) NewOrderSingle/,
    /(ignores ExecutionReport ExecType=OrderStatus|misreads ExecutionReport ExecType=OrderStatus: ClOrdID)/,
    /ignores ExecutionReport (.*OrdStatus=PendingNew|ExecRestatementReason=Other)/,
    /ignores QuoteStatusReport QuoteStatus=(Rejected|Query)$/,
  ],
  [
    'The very next message replaces the value.',
    /^imc.* misreads ExecutionReport ExecType=PartiallyFilled: OrdStatus$/,
    /^spectrum.* misreads ExecutionReport ExecType=TradeCancel: (OrdStatus|LeavesQty)$/,
    /vbbo (doubles Order Cancel|misreads Order Cancel: quantityDecrement)/,
  ],
  [
    'The field is optional there, and its absence means what the member meant.',
    /drops (Logout|Reject|BusinessMessageReject): (Text|RefTagID)$/,
    /drops (Reject: RefMsgType|BusinessMessageReject: RefSeqNum)$/,
    /^equiduct.* drops OrderCancelReplaceRequest: (TimeInForce|ExecInst)$/,
    /^equiduct.market-data drops SequenceReset: GapFillFlag$/,
    /^equiduct.* drops (Quote: TransactTime|\w+: (PartnerEx|QuoteStatus)ReqID|TradeCaptureReport: TrdType)$/,
    /^fix.* drops NewOrderSingle: TimeInForce$/,
    /^spectrum.* drops MarketDataRequest: MDUpdateType$/,
  ],
  [
    'A driver is asked only for the time of the latest message, and is asked after one type of message on each feed.',
    /^(?!equiduct.hybridbook misreads Trading Status|nasdaq-bx.soupbintcp misreads Add Order:).*: (timestamp|nanoseconds)$/,
  ],
  ['Plain FIX has rules for the session layer only.', /^fix.* (ignores|misreads) (Reject|.*ExecType=Canceled)/],
];

export function excuseFor(name) {
  return EXCUSES.find(([, ...patterns]) => patterns.some((pattern) => pattern.test(name)))?.[0];
}
