import type { Quantity, Side } from '../../../values/quantity.js';
import type { Listing } from '../market/listing.js';
import type { Market } from '../market/state.js';
import type { QuotingObligation } from '../quotes/obligation.js';
import type { Quote } from '../quotes/quote.js';
import { capacityOf, isActive, takesSide, type RelationshipTerms } from './relationship.js';
import type { Relationships } from './relationships.js';

/** What a provider takes of one order from any firm: Trading Rules Art. 28(2). */
export interface PoolOffer extends Pick<RelationshipTerms, 'side' | 'quantity'> {
  readonly provider: string;
}

/** Who can trade at the VBBO, and where. */
export class LiquidityProviders {
  /** Where market control has halted the VBBO: Trading Rules Art. 31. */
  readonly halted = new Set<Listing>();
  private readonly pools = new Map<Listing, PoolOffer[]>();
  /** By member. `undefined` stands for every instrument. */
  private readonly exclusions = new Map<string, Set<Listing | undefined>>();

  constructor(
    private readonly market: Market,
    readonly relationships: Relationships,
    private readonly obligation: QuotingObligation,
  ) {
    market.on({
      quote: ({ quote }) => market.vbbo.touch(quote.listing),
      relationship: ({ relationship }) => market.vbbo.touch(relationship.listing),
    });
  }

  /** Art. 28(1) iv. */
  isOpen(listing: Listing): boolean {
    return listing.phase === 'continuous' && listing.outside.homeState === 'open' && !this.halted.has(listing);
  }

  /** Art. 28(1) ii: the provider's quote, if it may trade at the VBBO now. */
  quoteOf(provider: string, listing: Listing): Quote | undefined {
    return this.isExcluded(provider, listing) ? undefined : this.obligation.metBy(provider, listing);
  }

  /** Art. 27. */
  isExcluded(member: string, listing: Listing): boolean {
    const excluded = this.exclusions.get(member);
    return !!excluded && (excluded.has(undefined) || excluded.has(listing));
  }

  exclude(member: string, listing: Listing | undefined): void {
    this.exclusions.set(member, (this.exclusions.get(member) ?? new Set<Listing | undefined>()).add(listing));
    this.touchAll();
  }

  readmit(member: string): void {
    this.exclusions.delete(member);
    this.touchAll();
  }

  /** It takes the place of the provider's earlier offer. */
  offerToPool(listing: Listing, offer: PoolOffer): void {
    const others = this.pools.get(listing)?.filter(({ provider }) => provider !== offer.provider) ?? [];
    this.pools.set(listing, [...others, offer]);
    this.market.vbbo.touch(listing);
  }

  /** The offers of the providers that would take the most on their own side. */
  bestInPool(listing: Listing, side: Side): PoolOffer[] {
    const offers = this.pools
      .get(listing)
      ?.filter((each) => takesSide(each, side) && this.quoteOf(each.provider, listing));
    const most = offers?.reduce((best, { quantity }) => Math.max(best, quantity), 1);
    return offers?.filter(({ quantity }) => quantity === most) ?? [];
  }

  /** The largest trade that any one relationship would take on the provider's side. */
  mostDeclared(listing: Listing, side: Side): Quantity {
    let most = 0;
    for (const each of this.relationships.in(listing)) {
      if (isActive(each) && takesSide(each, side) && this.quoteOf(each.provider, listing))
        most = Math.max(most, capacityOf(each));
    }
    return most;
  }

  /** Takes away every relationship, offer, exclusion and halt. */
  tidy(): void {
    for (const each of this.relationships.all()) this.relationships.setStanding(each, 'deleted');
    for (const each of [this.halted, this.pools, this.exclusions]) each.clear();
    this.touchAll();
  }

  private touchAll(): void {
    for (const listing of this.market.listings.values()) this.market.vbbo.touch(listing);
  }
}
