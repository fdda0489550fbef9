import { namesOf } from '../../../protocols/fix/declare.js';
import type { FixMessage } from '../../../protocols/fix/message.js';
import { PartyRole, Tag } from '../order-entry/dictionary.js';
import { missingInstrumentField, partyOf } from '../order-entry/request-fields.js';
import { PartnerExUpdateAction, PROVIDER_SIDE_CODES, RelationshipMsgType } from './messages.js';
import type { Partner, RelationshipTerms } from './relationship.js';
import { LOWEST_PRIORITY } from './relationships.js';

// How the gateway reads a U1 or a U2. The checks read them the same way.

/** */
export const ANY = '*';

const PROVIDER_SIDES = namesOf(PROVIDER_SIDE_CODES);

/** Each term that a U2 can amend, with who may, and its range. */
const TERMS = [
  { term: 'quantity', tag: Tag.OrderQty, name: 'OrderQty', by: 'provider', least: 0, most: 9_999_999_999 },
  { term: 'improvement', tag: Tag.TickMultiplier, name: 'TickMultiplier', by: 'provider', least: 0, most: 1_000_000 },
  { term: 'feeSplit', tag: Tag.PartnerExFeeSplit, name: 'PartnerExFeeSplit', by: 'provider', least: 0, most: 100 },
  {
    term: 'priority',
    tag: Tag.PartnerExPriority,
    name: 'PartnerExPriority',
    by: 'customer',
    least: 1,
    most: LOWEST_PRIORITY,
  },
] as const;

export function partnersOf(message: FixMessage): Record<Partner | 'entering', string | undefined> {
  return {
    customer: partyOf(message, PartyRole.ExecutingFirm),
    provider: partyOf(message, PartyRole.ContraFirm),
    entering: partyOf(message, PartyRole.EnteringFirm),
  };
}

export function isAmendment(request: FixMessage): boolean {
  return request.get(Tag.PartnerExUpdateAction) === PartnerExUpdateAction.Amend;
}

export function providerSideOf(request: FixMessage): RelationshipTerms['side'] | undefined {
  return PROVIDER_SIDES.get(request.get(Tag.PartnerExProviderSide));
}

/** What is wrong with the way that a request names its relationships, if anything is. */
export function namingFault(request: FixMessage, firm: string): string | undefined {
  const { customer, provider, entering } = partnersOf(request);
  const isUpdate = request.msgType === RelationshipMsgType.Update;
  const count = request.int(Tag.NoPartyIDs) ?? 0;
  if (entering !== firm) return `Parties must name ${firm} as entering firm (447=C, 452=7)`;
  if (request.has(Tag.PartnerExID))
    return isUpdate && count !== 1 ? 'With a PartnerExID, the entering firm is the only party' : undefined;
  if (count !== [customer, provider, entering].filter(Boolean).length)
    return 'Parties may name only the customer (452=1), the provider (452=17) and the entering firm (452=7), once each';
  if (isUpdate && count !== 3) return 'Without a PartnerExID, an update names three parties';
  if (count === 3 && customer !== firm && provider !== firm)
    return 'The entering firm must be the customer or the provider';
  if (!request.has(Tag.Symbol)) return 'Symbol is required without a PartnerExID';
  if (missingInstrumentField(request)) return 'An ISIN needs SecurityID, SecurityIDSource and Currency';
  const wild = [customer, provider, request.get(Tag.Symbol)].includes(ANY);
  return wild && isAmendment(request) ? 'Only a halt or a resume may use *' : undefined;
}

/** The terms that an amendment asks for, or why these partners cannot ask for them. */
export function termsOf(request: FixMessage, partners: readonly Partner[]): Partial<RelationshipTerms> | string {
  const terms: Partial<RelationshipTerms> = { side: providerSideOf(request) };
  for (const { term, tag, name, by, least, most } of TERMS) {
    if (!request.has(tag)) continue;
    if (!partners.includes(by)) return `Only the ${by} sets ${name}`;
    const value = request.int(tag) ?? -1;
    if (value < least || value > most) return `${name} must be a whole number from ${least} to ${most}`;
    terms[term] = value;
  }
  return terms;
}
