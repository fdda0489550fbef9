// The trading gateway's dictionary takes these in. FIX Specification 2.8, sections 4.3.2 and 4.3.3.

export const QUOTE_FIELDS = {
  QuoteCondition: [276, 'MULTIPLEVALUESTRING'],
  QuoteStatusReqID: [649, 'STRING'],
  QuoteMsgID: [1166, 'STRING'],
  TickMultiplier: [9816, 'INT'],
  BuyQuoteID: [10015, 'STRING'],
  SellQuoteID: [10016, 'STRING'],
} as const;

export const QuoteMsgType = { Quote: 'S', QuoteStatusRequest: 'a', QuoteStatusReport: 'AI' } as const;
export const QuoteCondition = { Open: 'A', Closed: 'B' } as const;
export const QuoteStatus = {
  Accepted: 0,
  Rejected: 5,
  RemovedFromMarket: 6,
  Query: 8,
  QuoteNotFound: 9,
  Pending: 10,
  UnsolicitedUpdate: 32,
} as const;

export const QUOTE_CODES = { QuoteCondition, QuoteStatus };

const PARTIES = 'NoPartyIDs!(PartyID! PartyIDSource! PartyRole!)';
const INSTRUMENT = 'Symbol! SecurityID SecurityIDSource Currency';
const VALUES = 'BidPx OfferPx BidSize OfferSize TransactTime';

export const QUOTE_MESSAGES = {
  Quote: [QuoteMsgType.Quote, `QuoteMsgID QuoteID ${PARTIES} QuoteCondition ${INSTRUMENT} ${VALUES} TickMultiplier`],
  QuoteStatusRequest: [QuoteMsgType.QuoteStatusRequest, `QuoteStatusReqID QuoteID ${INSTRUMENT} ${PARTIES}`],
  QuoteStatusReport: [
    QuoteMsgType.QuoteStatusReport,
    `QuoteStatusReqID QuoteID! BuyQuoteID SellQuoteID QuoteMsgID QuoteCondition LastRptRequested ${PARTIES}
    ${INSTRUMENT} SecurityExchange ${VALUES} QuoteStatus TickMultiplier! Text`,
  ],
} as const;
