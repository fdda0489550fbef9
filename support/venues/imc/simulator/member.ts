import { FixClient } from '../../common/fix/client.js';
import type { OrderDialect } from '../../common/fix/order-dialect.js';
import { Trader } from '../../common/fix/trader.js';
import { assembleSimulator, type MemberSimulator, type SimulatorEnvironment } from '../../common/simulator.js';
import { DROP_COPY, IOI, ORDER_ENTRY, type ImcEndpoints } from '../fix/endpoints.js';
import { IndicationBook } from './indication-book.js';
import { TradeBook } from './trade-book.js';

export function simulatedMember(
  environment: SimulatorEnvironment,
  endpoints: ImcEndpoints,
  dialect: OrderDialect,
): MemberSimulator {
  const trader: Trader = new Trader(dialect, () => orders.session);
  const orders = new FixClient(endpoints.orders.fix, environment, trader);
  const [indications, trades] = [new IndicationBook(), new TradeBook()];
  const clients = new Map([
    [ORDER_ENTRY, orders],
    [IOI, new FixClient(endpoints.indications.fix, environment, indications)],
    [DROP_COPY, new FixClient(endpoints.dropCopy.fix, environment, trades)],
  ]);
  // IMC has no message to cancel, amend or ask about an order.
  const {
    'cancel-order': _cancel,
    'replace-order': _replace,
    'request-status': _status,
    ...handlers
  } = trader.handlers;
  return assembleSimulator(environment, clients, {
    ...handlers,
    indications: (ask) => indications.levels(ask),
    'copied-trade': ({ execId }) => trades.booked(execId),
  });
}
