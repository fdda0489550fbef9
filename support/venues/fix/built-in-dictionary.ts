import { declareDictionary } from '../../protocols/fix/declare.js';
import type { Dictionary } from '../../protocols/fix/dictionary.js';
import { sessionLayer, type FixVersion } from '../../protocols/fix/session-layer.js';

const FIELDS = {
  AllocAccount: [79, 'STRING'],
  AllocQty: [80, 'QTY'],
  ClientID: [109, 'STRING'],
  ContraBroker: [375, 'STRING'],
  ContraTrader: [337, 'STRING'],
  ExDestination: [100, 'EXCHANGE'],
  NoAllocs: [78, 'NUMINGROUP'],
  NoContraBrokers: [382, 'NUMINGROUP'],
  NoPartySubIDs: [802, 'NUMINGROUP'],
  PartySubID: [523, 'STRING'],
  PartySubIDType: [803, 'INT'],
} as const;

const STATES = { New: '0', Canceled: '4', PendingCancel: '6', Rejected: '8', PendingNew: 'A', Expired: 'C' };
const INSTRUMENT = 'Symbol! SecurityID SecurityIDSource SecurityExchange SecurityDesc';
const TERMS = 'Price StopPx Currency TimeInForce ExpireDate ExpireTime ExecInst MinQty MaxFloor';
const TEXT = 'Text EncodedTextLen EncodedText';

/** The standard's session layer, and the everyday fields of single orders. */
export function builtInDictionary(version: FixVersion): Dictionary {
  const old = version === 'FIX.4.2';
  const parties = old
    ? 'ClientID'
    : 'NoPartyIDs(PartyID PartyIDSource PartyRole NoPartySubIDs(PartySubID PartySubIDType))';
  const capacity = old ? '' : 'OrderCapacity';
  const order = `ClOrdID! ${parties} Account NoAllocs(AllocAccount AllocQty) HandlInst ExDestination ${INSTRUMENT} Side!
    TransactTime! OrderQty! OrdType! ${TERMS} ${capacity} ${TEXT}`;
  const [, logon] = sessionLayer(version).messages.Logon!;
  return declareDictionary({
    version,
    applVerId: version === 'FIXT.1.1' ? '9' : undefined,
    fields: FIELDS,
    codes: {
      Side: { Buy: '1', Sell: '2', SellShort: '5', SellShortExempt: '6' },
      OrdType: { Market: '1', Limit: '2', Stop: '3', StopLimit: '4' },
      TimeInForce: { Day: '0', GTC: '1', OPG: '2', IOC: '3', FOK: '4', GTX: '5', GTD: '6', ...(!old && { ATC: '7' }) },
      HandlInst: { AutomatedPrivate: '1', AutomatedPublic: '2', Manual: '3' },
      ExecTransType: { New: '0', Cancel: '1', Correct: '2', Status: '3' },
      ExecType: {
        ...STATES,
        Replaced: '5',
        ...(old ? { PartialFill: '1', Fill: '2' } : { Trade: 'F', OrderStatus: 'I' }),
      },
      OrdStatus: { ...STATES, PartiallyFilled: '1', Filled: '2' },
      CxlRejResponseTo: { Cancel: '1', Replace: '2' },
    },
    messages: {
      // FIX 4.2 has no credentials, but many engines send them all the same.
      Logon: ['A', old ? `${logon} Username Password` : logon],
      NewOrderSingle: ['D', order],
      OrderCancelReplaceRequest: ['G', `OrderID OrigClOrdID! ${order}`],
      OrderCancelRequest: [
        'F',
        `OrigClOrdID! OrderID ClOrdID! ${parties} Account ${INSTRUMENT} Side! TransactTime! OrderQty ${TEXT}`,
      ],
      OrderStatusRequest: ['H', `OrderID ClOrdID! ${parties} Account ${INSTRUMENT} Side!`],
      ExecutionReport: [
        '8',
        `OrderID! ClOrdID OrigClOrdID ${parties} NoContraBrokers(ContraBroker ContraTrader) ExecID!
        ${old ? 'ExecTransType!' : ''} ExecRefID ExecType! OrdStatus! OrdRejReason Account ${INSTRUMENT} Side! OrderQty OrdType
        ${TERMS} ${capacity} LastQty LastPx LastMkt LeavesQty! CumQty! AvgPx! TransactTime ${TEXT}`,
      ],
      OrderCancelReject: ['9', `OrderID! ClOrdID! OrigClOrdID! OrdStatus! CxlRejResponseTo! CxlRejReason ${TEXT}`],
    },
  });
}
