import { z } from 'zod';
import { InputError } from '../../../input/input-error.js';
import { wholeNumber } from '../../../input/scalars.js';
import { formatPrice } from '../../../values/price.js';
import { controlCommand, type ControlCommand } from '../../common/control.js';
import { listingCommand, listingNamed } from '../controls/listing-command.js';
import type { Listing } from '../market/listing.js';
import type { Market } from '../market/state.js';
import type { Quotes } from '../quotes/quotes.js';
import { weightedPrice } from '../vbbo/calculation.js';
import type { LiquidityProviders } from './providers.js';
import type { Relationship } from './relationship.js';
import type { RestingOrders } from './resting-orders.js';
import { minimumFault, poolOffer, relationshipParties, relationshipTerms } from './settings.js';

type Named = z.output<z.ZodObject<typeof relationshipParties>>;

interface Subjects {
  readonly market: Market;
  readonly providers: LiquidityProviders;
  readonly quotes: Quotes;
  readonly resting: RestingOrders;
  readonly members: readonly string[];
}

/** Market Configuration 4. */
function quotedBy({ market, quotes }: Subjects, provider: string, symbol: string): Listing {
  const listing = listingNamed(market, symbol);
  if (!quotes.of(provider, listing)) throw new InputError(`${provider} is not a market maker in ${symbol}`);
  return listing;
}

function relationshipControls(subjects: Subjects): ControlCommand[] {
  const { relationships } = subjects.providers;
  const parties = z.object({ ...relationshipParties, customer: z.enum(subjects.members) });
  const between = ({ customer, provider, symbol }: Named): Relationship[] =>
    relationships
      .in(listingNamed(subjects.market, symbol))
      .filter((each) => each.customer === customer && each.provider === provider);
  return [
    controlCommand(
      'relationship',
      "Create or amend a PartnerEx relationship. The side is the provider's",
      parties.extend(relationshipTerms),
      ({ customer, provider, symbol, ...terms }) => {
        const listing = quotedBy(subjects, provider, symbol);
        const fault = minimumFault(listing.instrument, provider, terms.minimum);
        if (fault) throw new InputError(fault);
        const overlaps = ({ side }: Relationship): boolean =>
          side === terms.side || [side, terms.side].includes('both');
        const [present, ...superseded] = between({ customer, provider, symbol }).filter(overlaps);
        for (const each of superseded) relationships.setStanding(each, 'deleted');
        const relationship = present ?? relationships.create({ customer, provider, listing }, terms);
        relationships.amend(relationship, terms);
        return { id: relationship.id };
      },
    ),
    controlCommand(
      'relationship-status',
      'Suspend, restore or delete a PartnerEx relationship',
      parties.extend({ status: z.enum(['ok', 'suspended', 'deleted']) }),
      (named) => {
        const found = between(named);
        if (found.length === 0)
          throw new InputError(`${named.provider} is not ${named.customer}'s provider in ${named.symbol}`);
        for (const each of found) relationships.setStanding(each, named.status);
      },
    ),
  ];
}

export function vbboControls(subjects: Subjects): ControlCommand[] {
  const { market, providers, resting, members } = subjects;
  const command = listingCommand(market);
  const ofMember = z.object({ member: z.enum(members) });
  return [
    ...relationshipControls(subjects),
    controlCommand('pool', 'Set the most that a provider takes of a Zenith order', poolOffer, ({ symbol, ...offer }) =>
      providers.offerToPool(quotedBy(subjects, offer.provider, symbol), offer),
    ),
    command('vbbo', 'Show the VBBO for a quantity', { quantity: wholeNumber(1) }, (listing, { quantity }) => {
      const [bid, offer] = (['buy', 'sell'] as const).map((side) => weightedPrice(listing, side, quantity));
      return { bid: bid && formatPrice(bid.price), offer: offer && formatPrice(offer.price) };
    }),
    command('halt-vbbo', 'Halt trading at the VBBO', {}, (listing) => void providers.halted.add(listing)),
    command('resume-vbbo', 'Resume trading at the VBBO', {}, (listing) => {
      providers.halted.delete(listing);
      resting.resubmit(listing);
    }),
    controlCommand(
      'exclude',
      'Exclude a member from trading at the VBBO, in one instrument or in all',
      ofMember.extend({ symbol: z.string().optional() }),
      ({ member, symbol }) =>
        providers.exclude(member, symbol === undefined ? undefined : listingNamed(market, symbol)),
    ),
    controlCommand('readmit', 'Let an excluded member trade at the VBBO again', ofMember, ({ member }) =>
      providers.readmit(member),
    ),
  ];
}
