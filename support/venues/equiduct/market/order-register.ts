import type { Order } from './order.js';

/** One member's orders. `null` marks a ClOrdID that was used, but on a request that was refused. */
interface Account {
  readonly byClOrdId: Map<string, Order | null>;
  readonly byOrderId: Map<string, Order>;
}

/** Every order of the day, live or finished. A member finds only its own. */
export class OrderRegister {
  private readonly accounts = new Map<string, Account>();

  /** Marks a ClOrdID as used. False if it was already. */
  claim(owner: string, clOrdId: string): boolean {
    const { byClOrdId } = this.account(owner);
    return !byClOrdId.has(clOrdId) && !!byClOrdId.set(clOrdId, null);
  }

  /** Files an order under its OrderID and its present ClOrdID. */
  file(order: Order): void {
    const account = this.account(order.owner);
    account.byClOrdId.set(order.clOrdId, order);
    account.byOrderId.set(order.orderId, order);
  }

  byOrderId(owner: string, orderId: string): Order | undefined {
    return this.account(owner).byOrderId.get(orderId);
  }

  /** By any ClOrdID in its chain. */
  byClOrdId(owner: string, clOrdId: string): Order | undefined {
    return this.account(owner).byClOrdId.get(clOrdId) ?? undefined;
  }

  live(owner?: string): Order[] {
    const accounts = owner === undefined ? [...this.accounts.values()] : [this.account(owner)];
    return accounts.flatMap(({ byOrderId }) => [...byOrderId.values()].filter((order) => !order.end));
  }

  /** Overnight, only live orders are remembered. */
  forgetFinished(): void {
    const live = this.live();
    this.accounts.clear();
    for (const order of live) this.file(order);
  }

  private account(owner: string): Account {
    let account = this.accounts.get(owner);
    if (!account) this.accounts.set(owner, (account = { byClOrdId: new Map(), byOrderId: new Map() }));
    return account;
  }
}
