import type { Quantity, Side } from '../../../values/quantity.js';
import type { Micros } from '../../../values/time.js';
import type { Listing } from '../market/listing.js';

/** What can be amended. A `side` is the provider's: `buy` takes the customer's sell orders. */
export interface RelationshipTerms {
  side: Side | 'both';
  /** The most that the provider takes of one order. */
  quantity: Quantity;
  /** In place of `quantity`, for orders with one of these SenderSubIDs. */
  clients?: Readonly<Record<string, Quantity>>;
  /** The most that the provider takes in a day. */
  daily?: Quantity;
  /** The smallest order that it takes. */
  minimum?: Quantity;
  /** From 1, the highest, to 99. */
  priority?: number;
  /** In VBBO ticks. */
  improvement?: number;
  feeSplit?: number;
  /** A mnemonic or a BIC. */
  settlement?: string;
  settlType?: string;
}

export interface RelationshipParties {
  readonly customer: string;
  readonly provider: string;
  readonly listing: Listing;
}

export type Partner = 'customer' | 'provider';

/** A VBBO Declaration in one instrument: Trading Rules Art. 25. */
export interface Relationship extends RelationshipParties, RelationshipTerms {
  readonly id: string;
  /** Market control's. */
  standing: 'ok' | 'suspended' | 'deleted';
  readonly haltedBy: Set<Partner>;
  /** When its terms last changed, as a rank: lower is older. */
  stamp: number;
  updated: Micros;
  takenToday: Quantity;
}

/** A member's request that changed a relationship. */
export interface Requester {
  readonly firm: string;
  readonly reqId: string | undefined;
}

export interface RelationshipEvent {
  readonly type: 'relationship';
  readonly relationship: Relationship;
  /** Undefined for market control. */
  readonly by: Requester | undefined;
  /** Only its priority moved, which is the customer's business alone. */
  readonly displaced: boolean;
}

export function isActive({ standing, haltedBy }: Relationship): boolean {
  return standing === 'ok' && haltedBy.size === 0;
}

export function takesSide({ side }: Pick<RelationshipTerms, 'side'>, providerSide: Side): boolean {
  return side === 'both' || side === providerSide;
}

/** The most that the provider would take of one order now. */
export function capacityOf(
  { quantity, clients, daily = Infinity, takenToday }: Relationship,
  client?: string,
): Quantity {
  const own = client !== undefined && clients && Object.hasOwn(clients, client) ? clients[client]! : quantity;
  return Math.max(0, Math.min(own, daily - takenToday));
}
