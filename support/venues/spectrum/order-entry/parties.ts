import type { Fields, FixMessage } from '../../../protocols/fix/message.js';
import { BusinessRejectReason } from '../../../protocols/fix/standard-fields.js';
import type { Login } from '../../common/settings.js';
import { Tag } from '../fix/fields.js';
import type { Party } from '../market/order.js';
import { MsgType, ORDER_ENTRY_DICTIONARY, PartyRole } from './dictionary.js';

// Section 5. The gateway and the checks both read Parties through this file.

const { ExecutingFirm, ClientID, ExecutingTrader, ContraFirm, Broker, Router, MarketMaker } = PartyRole;

const SOURCES: Readonly<Record<number, readonly string[]>> = {
  [ExecutingFirm]: ['N'],
  [ClientID]: ['D', 'Q'],
  [ExecutingTrader]: ['Q'],
  [ContraFirm]: ['N'],
  [Broker]: ['D'],
  [Router]: ['N'],
  [MarketMaker]: ['D'],
};

/** Which of section 5's demands a group breaks, and how. */
export interface PartyFault {
  readonly demand: 'pairs' | 'own-member' | 'market-maker' | 'broker' | 'client' | 'executor';
  readonly text: string;
  readonly reason: number;
}

export function partiesOf(request: FixMessage): Party[] {
  return ORDER_ENTRY_DICTIONARY.entries(request, Tag.NoPartyIDs).map((entry) => ({
    id: entry.get(Tag.PartyID) ?? '',
    source: entry.get(Tag.PartyIDSource) ?? '',
    role: entry.int(Tag.PartyRole) ?? 0,
  }));
}

export function partyFields(parties: readonly Party[]): Fields {
  return [
    [Tag.NoPartyIDs, `${parties.length}`],
    ...parties.flatMap(({ id, source, role }): Fields => [
      [Tag.PartyID, id],
      [Tag.PartyIDSource, source],
      [Tag.PartyRole, `${role}`],
    ]),
  ];
}

export function marketMakerParties(member: string): Party[] {
  return [{ id: member, source: 'D', role: MarketMaker }];
}

export function isQuoting({ msgType }: FixMessage): boolean {
  return msgType === MsgType.MassQuote || msgType === MsgType.QuoteCancel;
}

/** Only a new order must name its client: a later request refers to an order that does. */
export function partyFault(
  request: FixMessage,
  parties: readonly Party[],
  login: Pick<Login, 'id' | 'roles'>,
): PartyFault | undefined {
  const has = (role: number, source?: string): boolean =>
    parties.some((party) => party.role === role && (source ?? party.source) === party.source);
  const lacks = (demand: PartyFault['demand'], what: string): PartyFault => ({
    demand,
    text: `Parties must name ${what}`,
    reason: BusinessRejectReason.ConditionallyRequiredFieldMissing,
  });

  const odd = parties.find(({ role, source }) => !SOURCES[role]?.includes(source));
  if (odd) {
    const text = `PartyRole ${odd.role} cannot have PartyIDSource ${odd.source}`;
    return { demand: 'pairs', text, reason: BusinessRejectReason.Other };
  }
  const other = parties.find(({ id, role }) => (role === Broker || role === MarketMaker) && id !== login.id);
  if (other) {
    const text = `The session acts for ${login.id}, not ${other.id}`;
    return { demand: 'own-member', text, reason: BusinessRejectReason.NotAuthorized };
  }
  if (has(MarketMaker) && login.roles.includes('market-maker')) return undefined;
  if (isQuoting(request)) return lacks('market-maker', 'the market maker (452=66)');
  if (!has(Broker)) return lacks('broker', 'the broker (452=29)');
  if (request.msgType === MsgType.NewOrderSingle && !(has(ClientID, 'D') && has(ClientID, 'Q')))
    return lacks('client', 'the client (452=3) by account (447=D) and by national ID (447=Q)');
  if (has(ExecutingFirm) === has(ExecutingTrader)) return undefined;
  return lacks('executor', 'both the executing firm (452=1) and its trader (452=12), or neither');
}
