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
    new RegExp(`${REPORT}\\w+: (?!(ClOrdID|OrdStatus|LastQty|LastShares|LastPx|ExecRefID|LeavesQty|OrderQty|Price|ExecID)$)`),
    new RegExp(`${REPORT}(?!Replace|Restated)\\w+: (OrderQty|Price)$`),
    /misreads QuoteStatusReport: (SecurityID|Currency|TickMultiplier|QuoteStatusReqID)$/,
    /^spectrum.* misreads QuoteStatusReport: QuoteID$/,
  ],
  [
    'No later message names the ID, so any value will do.',
    new RegExp(`${REPORT}(?!Trade:)\\w+: ExecID$`),
    /^(imc|fix).* misreads ExecutionReport.*: ExecID$/,
    /misreads Trade: (orderId|reference|side)$/,
  ],
  [
    'The field describes the message, and no book, trade or status depends on it.',
    /misreads .*: (reserved|displayFlag|tradeType|tradeDate|tradeTime)$/,
    /misreads (?!Add Order:).*: (timestamp|nanoseconds)$/,
    /(vbbo|market-by-limit|alp) misreads Add Order: timestamp$/,
  ],
  [
    'The message tells of no change that a member must act on.',
    /ignores OrderCancelReject/,
    /^equiduct.* (ignores|misreads) (System Event|TradingSessionStatus)/,
    /(ignores|misreads) NewOrderSingle/,
  ],
];

export function excuseFor(name) {
  return EXCUSES.find(([, ...patterns]) => patterns.some((pattern) => pattern.test(name)))?.[0];
}
