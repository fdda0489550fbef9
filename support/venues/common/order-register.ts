export interface Registered {
  readonly owner: string;
  readonly orderId: string;
  readonly clOrdId: string;
  /** How it ended, once it has. */
  readonly end: string | undefined;
}

/** One member's orders. `null` marks a ClOrdID that was used, but on a request that was refused. */
interface Account<Order> {
  readonly byClOrdId: Map<string, Order | null>;
  readonly byOrderId: Map<string, Order>;
}

/** Every order of the day, live or finished. A member finds only its own. */
export class OrderRegister<Order extends Registered> {
  private readonly accounts = new Map<string, Account<Order>>();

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

  all(owner?: string): Order[] {
    const accounts = owner === undefined ? [...this.accounts.values()] : [this.account(owner)];
    return accounts.flatMap(({ byOrderId }) => [...byOrderId.values()]);
  }

  live(owner?: string): Order[] {
    return this.all(owner).filter((order) => !order.end);
  }

  /** Overnight, only live orders are remembered. */
  forgetFinished(): void {
    const live = this.live();
    this.accounts.clear();
    for (const order of live) this.file(order);
  }

  private account(owner: string): Account<Order> {
    let account = this.accounts.get(owner);
    if (!account) this.accounts.set(owner, (account = { byClOrdId: new Map(), byOrderId: new Map() }));
    return account;
  }
}
