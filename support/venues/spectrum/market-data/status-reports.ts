import type { FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { SessionRejectReason } from '../../../protocols/fix/standard-fields.js';
import { EXCHANGE_SYMBOL, fixDate, MARKET_ID, Tag } from '../fix/fields.js';
import type { Listing } from '../market/listing.js';
import type { Market } from '../market/state.js';
import { MsgType, SecurityTradingStatus, Subscription, TradSesStatus, TradSesStatusRejReason } from './dictionary.js';
import { SESSION_CODES, TRADING_CODES } from './statuses.js';

const BAD_KIND = 'SubscriptionRequestType (263) must be 0, 1 or 2';
const DAY_SESSION = '1';

export function isSubscriptionKind(kind: string | undefined): boolean {
  return Object.values(Subscription).some((each) => each === kind);
}

/** One session's requests for, and subscriptions to, the status of the exchange and of its instruments. */
export class StatusReports {
  /** The exchange itself, and each listing that is subscribed. */
  private readonly followed = new Set<Market | Listing>();

  constructor(
    private readonly market: Market,
    private readonly session: FixSession,
  ) {}

  sessionRequest(request: FixMessage): void {
    const id = request.get(Tag.TradSesReqID);
    const { UnknownTradingSessionID, Other } = TradSesStatusRejReason;
    if (request.get(Tag.MarketID) !== MARKET_ID)
      return this.sendSession(id, { reason: UnknownTradingSessionID, text: `MarketID must be ${MARKET_ID}` });
    if (this.follow(request, this.market)) this.sendSession(id);
    else this.sendSession(id, { reason: Other, text: BAD_KIND });
  }

  securityRequest(request: FixMessage): void {
    const securityId = request.get(Tag.SecurityID)!;
    if (this.follow(request, this.market.listings.get(securityId)))
      return this.sendSecurity(securityId, request.get(Tag.SecurityStatusReqID));
    // A Security Status has no way to refuse this.
    const tag = Tag.SubscriptionRequestType;
    this.session.reject(request, { reason: SessionRejectReason.ValueIncorrect, tag, text: BAD_KIND });
  }

  sessionChanged(): void {
    if (this.followed.has(this.market)) this.sendSession(undefined);
  }

  securityChanged(listing: Listing): void {
    if (this.followed.has(listing)) this.sendSecurity(listing.instrument.securityId, undefined);
  }

  clear(): void {
    this.followed.clear();
  }

  private follow(request: FixMessage, subject: Market | Listing | undefined): boolean {
    const kind = request.get(Tag.SubscriptionRequestType);
    if (subject && kind === Subscription.Subscribe) this.followed.add(subject);
    if (subject && kind === Subscription.Unsubscribe) this.followed.delete(subject);
    return isSubscriptionKind(kind);
  }

  private sendSession(requestId: string | undefined, refused?: { reason: number; text: string }): void {
    this.session.send(MsgType.TradingSessionStatus, (writer) =>
      writer
        .text(Tag.TradSesReqID, requestId)
        .text(Tag.MarketID, MARKET_ID)
        .text(Tag.TradingSessionID, refused ? undefined : DAY_SESSION)
        .text(Tag.UnsolicitedIndicator, requestId === undefined ? 'Y' : 'N')
        .int(Tag.TradSesStatus, refused ? TradSesStatus.RequestRejected : SESSION_CODES[this.market.status])
        .int(Tag.TradSesStatusRejReason, refused?.reason)
        .text(Tag.Text, refused?.text),
    );
  }

  private sendSecurity(securityId: string, requestId: string | undefined): void {
    const { listings, tradeDate, clock } = this.market;
    const listing = listings.get(securityId);
    this.session.send(MsgType.SecurityStatus, (writer) =>
      writer
        .text(Tag.SecurityStatusReqID, requestId)
        .text(Tag.SecurityID, securityId)
        .text(Tag.SecurityIDSource, EXCHANGE_SYMBOL)
        .text(Tag.TradeDate, listing && fixDate(tradeDate))
        .text(Tag.UnsolicitedIndicator, requestId === undefined ? 'Y' : 'N')
        .int(Tag.SecurityTradingStatus, listing ? TRADING_CODES[listing.status] : SecurityTradingStatus.UnknownSymbol)
        .time(Tag.TransactTime, clock.now())
        .text(Tag.Text, listing ? undefined : `There is no instrument ${securityId}`),
    );
  }
}
