import type { Listing } from '../market/listing.js';
import type { Market } from '../market/state.js';
import {
  isActive,
  type Partner,
  type Relationship,
  type RelationshipParties,
  type RelationshipTerms,
  type Requester,
} from './relationship.js';

export const LOWEST_PRIORITY = 99;

/** Trading Rules Art. 26: the customer's priorities, then its own firm, then the one changed longest ago. */
function byPrecedence(a: Relationship, b: Relationship): number {
  const rank = ({ priority = LOWEST_PRIORITY + 1 }: Relationship): number => priority;
  const foreign = ({ customer, provider }: Relationship): number => Number(customer !== provider);
  return rank(a) - rank(b) || foreign(a) - foreign(b) || a.stamp - b.stamp;
}

/** Every PartnerEx relationship that stands. */
export class Relationships {
  private readonly byListing = new Map<Listing, Relationship[]>();
  private created = 0;

  constructor(private readonly market: Market) {
    for (const listing of market.listings.values()) this.byListing.set(listing, []);
    market.on({
      'day-ended': () => this.all().forEach((relationship) => (relationship.takenToday = 0)),
    });
  }

  all(): Relationship[] {
    return [...this.byListing.values()].flat();
  }

  in(listing: Listing): readonly Relationship[] {
    return this.byListing.get(listing)!;
  }

  /** A customer's active ones, in the order that its orders try them. */
  activeFor(customer: string, listing: Listing): Relationship[] {
    return this.in(listing)
      .filter((each) => each.customer === customer && isActive(each))
      .sort(byPrecedence);
  }

  /** It is told to nobody until it is amended. */
  create(parties: RelationshipParties, terms: RelationshipTerms): Relationship {
    const relationship: Relationship = {
      ...terms,
      ...parties,
      id: `PX${++this.created}`,
      standing: 'ok',
      haltedBy: new Set(),
      stamp: this.market.ids.stamp(),
      updated: this.market.clock.now(),
      takenToday: 0,
    };
    this.byListing.get(parties.listing)!.push(relationship);
    return relationship;
  }

  /** Terms that are undefined stay as they are. */
  amend(relationship: Relationship, terms: Partial<RelationshipTerms>, by?: Requester): void {
    const displaced = terms.priority === undefined ? [] : this.displace(relationship, terms.priority);
    Object.assign(relationship, Object.fromEntries(Object.entries(terms).filter(([, value]) => value !== undefined)));
    relationship.stamp = this.market.ids.stamp();
    for (const each of [relationship, ...displaced]) this.tell(each, by, each !== relationship);
  }

  halt(relationship: Relationship, partners: readonly Partner[], halted: boolean, by: Requester): void {
    for (const partner of partners) relationship.haltedBy[halted ? 'add' : 'delete'](partner);
    this.tell(relationship, by);
  }

  setStanding(relationship: Relationship, standing: Relationship['standing']): void {
    relationship.standing = standing;
    const others = this.in(relationship.listing).filter((each) => each.standing !== 'deleted');
    this.byListing.set(relationship.listing, others);
    this.tell(relationship, undefined);
  }

  /** FIX Specification 4.3.4: the one that has a priority already, and all below it, move down. */
  private displace(relationship: Relationship, priority: number): Relationship[] {
    const rivals = this.in(relationship.listing).filter(
      (each) => each !== relationship && each.customer === relationship.customer && (each.priority ?? 0) >= priority,
    );
    if (!rivals.some((each) => each.priority === priority)) return [];
    rivals.sort(byPrecedence);
    for (const each of rivals) each.priority = Math.min(each.priority! + 1, LOWEST_PRIORITY);
    return rivals;
  }

  private tell(relationship: Relationship, by: Requester | undefined, displaced = false): void {
    relationship.updated = this.market.clock.now();
    this.market.emit({ type: 'relationship', relationship, by, displaced });
  }
}
