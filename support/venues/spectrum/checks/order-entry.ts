import type { FixMessage } from '../../../protocols/fix/message.js';
import { SessionRejectReason } from '../../../protocols/fix/standard-fields.js';
import { validate } from '../../../protocols/fix/validate.js';
import type { Check } from '../../common/check.js';
import { messageCheck, type Fault } from '../../common/fix/checks/message-check.js';
import { orderChainCheck } from '../../common/fix/checks/order-chain.js';
import { Tag } from '../fix/fields.js';
import { instrumentNameOf } from '../fix/instrument-fields.js';
import { sizeRefusal, tickRefusal, type InstrumentName } from '../market/instrument.js';
import { washRefusal } from '../market/quotes.js';
import type { Refusal } from '../market/refusal.js';
import { MsgType, ORDER_ENTRY_DICTIONARY as DICTIONARY } from '../order-entry/dictionary.js';
import * as MassQuote from '../order-entry/mass-quote.js';
import { combinationFault } from '../order-entry/order-requests.js';
import { partiesOf, partyFault, type PartyFault } from '../order-entry/parties.js';
import type { SpectrumSettings } from '../settings.js';

const { NewOrderSingle: NEW, OrderCancelReplaceRequest: REPLACE, MassQuote: QUOTE } = MsgType;
const OTHERS = [MsgType.OrderCancelRequest, MsgType.OrderStatusRequest, MsgType.OrderMassStatusRequest];
const QUOTING = [QUOTE, MsgType.QuoteCancel];
const ALL = [NEW, REPLACE, ...OTHERS, ...QUOTING];

function breach(expected: string, refused: { readonly text: string } | undefined, field?: number): Fault | undefined {
  return refused && { expected, actual: refused.text, field };
}

function incomplete(request: FixMessage): Fault | undefined {
  const violation = validate(DICTIONARY, request, 'ignore');
  const counts =
    violation?.reason === SessionRejectReason.RequiredTagMissing || violation?.tag === Tag.SecurityIDSource;
  return counts ? breach('Every field that its table requires', violation, violation.tag) : undefined;
}

function combination(rule: string, field: number): Check {
  return messageCheck(rule, [NEW, REPLACE], (request) => {
    const fault = combinationFault(request);
    return fault?.field === field && breach('Terms that go together', fault, field);
  });
}

function partyChecks({ logins }: SpectrumSettings): Check[] {
  const demand = (rule: string, types: string[], ...demands: PartyFault['demand'][]): Check =>
    messageCheck(rule, types, (request, { channel: { login: id = '' } }) => {
      const roles = logins.find((login) => login.id === id)?.roles ?? ['market-maker'];
      const fault = partyFault(request, partiesOf(request), { id, roles });
      return (
        !!fault && demands.includes(fault.demand) && breach('Parties as section 5 has them', fault, Tag.NoPartyIDs)
      );
    });
  return [
    demand('SP-PTY-01', [NEW], 'broker', 'client'),
    demand('SP-PTY-02', [NEW, REPLACE, ...OTHERS], 'executor'),
    demand('SP-PTY-05', QUOTING, 'market-maker'),
    demand('SP-PTY-06', ALL, 'pairs', 'own-member'),
    demand('SP-PTY-07', [REPLACE, ...OTHERS, ...QUOTING], 'broker', 'market-maker'),
  ];
}

function quoteCheck(
  rule: string,
  expected: string,
  faultIn: (quote: MassQuote.InstrumentQuote, message: FixMessage) => Refusal | undefined,
): Check {
  return messageCheck(rule, [QUOTE], (message) => {
    const faults = MassQuote.instrumentQuotes(message).map((quote) => faultIn(quote, message));
    return breach(expected, faults.find(Boolean), Tag.NoQuoteEntries);
  });
}

/** What each order request and quote must get right by itself, and by the order that it names. */
export function orderEntryChecks(settings: SpectrumSettings): Check[] {
  const instruments = new Map(settings.instruments.map((each) => [each.securityId, each]));
  const offTick = ({ securityId }: InstrumentName, price: bigint | undefined): Refusal | undefined => {
    const instrument = instruments.get(securityId);
    return instrument && tickRefusal(instrument, price);
  };
  const subject = [Tag.Symbol, Tag.SecurityID, Tag.Side];
  const chain = (rule: string, msgType: string, fields: number[], chained?: string): Check =>
    orderChainCheck({ dictionary: DICTIONARY, chained, matching: { [msgType]: { rule, fields } } });
  return [
    ...partyChecks(settings),
    messageCheck('SP-ORD-01', [NEW], incomplete),
    messageCheck('SP-ORD-01', [NEW], (request) => {
      const { symbol, securityId } = instrumentNameOf(request);
      const right = settings.instruments.find((each) => each.symbol === symbol)?.securityId ?? securityId;
      const expected = `The SecurityID of ${symbol}, ${right}`;
      return right !== securityId && { field: Tag.SecurityID, expected, actual: securityId || 'It is absent' };
    }),
    messageCheck('SP-ORD-03', [NEW, REPLACE], (request) => {
      const size = request.has(Tag.OrderQty) ? sizeRefusal(request.int(Tag.OrderQty) ?? 0) : undefined;
      const price = request.get(Tag.OrdType) === '2' ? request.price(Tag.Price) : undefined;
      return (
        breach('A whole quantity', size, Tag.OrderQty) ??
        breach('A price on tick', offTick(instrumentNameOf(request), price), Tag.Price)
      );
    }),
    combination('SP-ORD-04', Tag.Price),
    combination('SP-ORD-05', Tag.TimeInForce),
    combination('SP-ORD-06', Tag.ExpireDate),
    chain('SP-ORD-14', REPLACE, [...subject, Tag.OrdType, Tag.TimeInForce], 'SP-ORD-14'),
    chain('SP-ORD-17', MsgType.OrderCancelRequest, subject, 'SP-ORD-17'),
    chain('SP-ORD-19', MsgType.OrderStatusRequest, subject),
    messageCheck('SP-QUO-01', [QUOTE], (message) =>
      breach('Quote sets that are numbered and counted', MassQuote.numberingFault(message), Tag.NoQuoteSets),
    ),
    quoteCheck('SP-QUO-02', 'Whole entries, each with its own ID', (quote, message) =>
      MassQuote.entryFault(quote, MassQuote.repeatedEntryIds(message)),
    ),
    quoteCheck('SP-QUO-03', 'One set for each instrument', MassQuote.splitFault),
    quoteCheck('SP-QUO-06', 'Bids below offers', (quote) =>
      washRefusal(MassQuote.sidesOf(quote).filter(({ price }) => price > 0n)),
    ),
    messageCheck('SP-QUO-10', [MsgType.QuoteCancel], incomplete),
  ];
}
