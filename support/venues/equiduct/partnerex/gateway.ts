import type { FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import type { Market } from '../market/state.js';
import { Tag } from '../order-entry/dictionary.js';
import type { OrderEntryGateway } from '../order-entry/gateway.js';
import { instrumentNameOf } from '../order-entry/request-fields.js';
import { PartnerExUpdateAction, RelationshipMsgType } from './messages.js';
import type { Partner, Relationship, RelationshipEvent } from './relationship.js';
import type { Relationships } from './relationships.js';
import { reportStatus } from './reports.js';
import { ANY, isAmendment, namingFault, partnersOf, providerSideOf, termsOf } from './request-fields.js';

const NOT_FOUND = 'Relationship Not Found';

function partsOf(firm: string, relationship: Relationship): Partner[] {
  return (['customer', 'provider'] as const).filter((partner) => relationship[partner] === firm);
}

/** The trading gateway's messages on relationships: FIX Specification 3.2.3 and 4.3.4. */
export class RelationshipGateway {
  constructor(
    private readonly market: Market,
    private readonly relationships: Relationships,
    private readonly gateway: OrderEntryGateway,
  ) {
    gateway.serve(RelationshipMsgType.Request, ({ id }, session, request) => this.query(id, session, request));
    gateway.serve(RelationshipMsgType.Update, ({ id }, session, request) => this.update(id, session, request));
    market.on({ relationship: (event) => this.tell(event) });
  }

  private query(firm: string, session: FixSession, request: FixMessage): void {
    const reqId = request.get(Tag.PartnerExReqID);
    const found = this.find(firm, request);
    if (typeof found === 'string') return reportStatus(session, undefined, { reqId, last: true, text: found });
    for (const each of found) reportStatus(session, each, { reqId, last: each === found.at(-1) });
  }

  private update(firm: string, session: FixSession, request: FixMessage): void {
    const by = { firm, reqId: request.get(Tag.PartnerExReqID) };
    const named = this.find(firm, request);
    if (typeof named === 'string') return reportStatus(session, undefined, { reqId: by.reqId, text: named });
    // Two firms may have a relationship for each side. The side then chooses between them.
    const ofSide = named.filter(({ side }) => side === providerSideOf(request));
    const found = ofSide.length > 0 ? ofSide : named;
    const first = found[0]!;
    const planted = this.gateway.planted.spring(session, request);
    if (planted === true) return;
    const terms = planted || (isAmendment(request) ? termsOf(request, partsOf(firm, first)) : undefined);
    if (typeof terms === 'string') return reportStatus(session, first, { reqId: by.reqId, text: terms });
    const halts = request.get(Tag.PartnerExUpdateAction) === PartnerExUpdateAction.Halt;
    for (const each of found) {
      if (terms) this.relationships.amend(each, terms, by);
      else this.relationships.halt(each, partsOf(firm, each), halts, by);
    }
  }

  /** The firm's own relationships that a request names, or why there are none. */
  private find(firm: string, request: FixMessage): Relationship[] | string {
    const fault = namingFault(request, firm);
    if (fault) return fault;
    const id = request.get(Tag.PartnerExID);
    const { customer = ANY, provider = ANY } = partnersOf(request);
    const everywhere = id !== undefined || request.get(Tag.Symbol) === ANY;
    const instrument = everywhere ? undefined : this.market.directory.find(instrumentNameOf(request));
    if (typeof instrument === 'string') return instrument;
    const named = (each: Relationship): boolean =>
      id === undefined
        ? [ANY, each.customer].includes(customer) &&
          [ANY, each.provider].includes(provider) &&
          (everywhere || each.listing.instrument === instrument)
        : each.id === id;
    const found = this.relationships.all().filter((each) => partsOf(firm, each).length > 0 && named(each));
    return found.length > 0 ? found : NOT_FOUND;
  }

  private tell({ relationship, by, displaced }: RelationshipEvent): void {
    const { customer, provider } = relationship;
    for (const firm of new Set(displaced ? [customer] : [customer, provider])) {
      const reqId = firm === by?.firm ? by.reqId : undefined;
      reportStatus(this.gateway.acceptor.sessions.get(firm)!, relationship, { entering: by?.firm, reqId });
    }
  }
}
