import { TextSet } from '../../values/text-set.js';

export interface Registered {
  readonly owner: string;
  readonly orderId: string;
  readonly clOrdId: string;
  /** How it ended, once it has. */
  readonly end: string | undefined;
}

/** One member's orders. They are indexed when one is next looked up, which keeps hashing off the path of a new order. */
class Account<Order extends Registered> {
  /** Also those of requests that were refused. */
  readonly usedClOrdIds = new TextSet();
  readonly byClOrdId = new Map<string, Order>();
  readonly byOrderId = new Map<string, Order>();
  private orders: Order[] = [];
  private clOrdIds: string[] = [];

  file(order: Order): void {
    this.orders.push(order);
    this.clOrdIds.push(order.clOrdId);
  }

  indexed(): this {
    if (this.orders.length === 0) return this;
    this.orders.forEach((order, at) => {
      this.byClOrdId.set(this.clOrdIds[at]!, order);
      this.byOrderId.set(order.orderId, order);
    });
    [this.orders, this.clOrdIds] = [[], []];
    return this;
  }
}

/** Every order of the day, live or finished. A member finds only its own. */
export class OrderRegister<Order extends Registered> {
  private readonly accounts = new Map<string, Account<Order>>();

  /** Marks a ClOrdID as used. False if it was already. */
  claim(owner: string, clOrdId: string): boolean {
    return this.account(owner).usedClOrdIds.add(clOrdId);
  }

  /** Files an order under its OrderID and its present ClOrdID. */
  file(order: Order): void {
    this.account(order.owner).file(order);
  }

  byOrderId(owner: string, orderId: string): Order | undefined {
    return this.account(owner).indexed().byOrderId.get(orderId);
  }

  /** By any ClOrdID in its chain. */
  byClOrdId(owner: string, clOrdId: string): Order | undefined {
    return this.account(owner).indexed().byClOrdId.get(clOrdId);
  }

  all(owner?: string): Order[] {
    const accounts = owner === undefined ? [...this.accounts.values()] : [this.account(owner)];
    return accounts.flatMap((account) => [...account.indexed().byOrderId.values()]);
  }

  live(owner?: string): Order[] {
    return this.all(owner).filter((order) => !order.end);
  }

  /** Overnight, only live orders are remembered. */
  forgetFinished(): void {
    const live = this.live();
    this.accounts.clear();
    for (const order of live) {
      this.claim(order.owner, order.clOrdId);
      this.file(order);
    }
  }

  private account(owner: string): Account<Order> {
    let account = this.accounts.get(owner);
    if (!account) this.accounts.set(owner, (account = new Account()));
    return account;
  }
}
