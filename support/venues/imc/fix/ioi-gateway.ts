import { SIDE_CODES } from '../../common/fix/order-fields.js';
import { slotKey, type Indication, type MarketEvent, type Slot } from '../market/model.js';
import { IOITransType, MsgType, Tag } from './dictionaries.js';
import type { ImcEndpoint } from './endpoints.js';
import { Gateway, type Surroundings, type User } from './gateway.js';

/** What a session was last told of each slot. */
type Told = Map<string, { readonly id: string; readonly indication: Indication }>;

export class IoiGateway extends Gateway<Told> {
  constructor(endpoint: ImcEndpoint, surroundings: Surroundings) {
    super(endpoint, surroundings, () => new Map());
  }

  /** Cancelling first leaves a user right whether or not it forgets its indications on a disconnect. */
  protected override welcome(user: User<Told>): void {
    for (const { indication } of [...user.today.values()]) this.tell(user, indication, undefined);
    for (const indication of this.dealer.indications.all()) this.tell(user, indication, indication);
  }

  protected hear(event: MarketEvent): void {
    if (event.type !== 'indication') return;
    for (const user of this.users.values())
      if (user.session.state === 'active') this.tell(user, event.slot, event.indication);
  }

  private tell(user: User<Told>, slot: Slot, indication: Indication | undefined): void {
    const key = slotKey(slot);
    const previous = user.today.get(key);
    const terms = indication ?? previous?.indication;
    if (!terms || !user.login.rooms.includes(slot.room)) return;
    const id = this.dealer.newId('I');
    if (indication) user.today.set(key, { id, indication });
    else user.today.delete(key);
    const change = previous ? IOITransType.Replace : IOITransType.New;
    this.send(user, MsgType.IndicationOfInterest, (writer) =>
      writer
        .text(Tag.IOIid, id)
        .text(Tag.IOITransType, indication ? change : IOITransType.Cancel)
        .text(Tag.IOIRefID, previous?.id)
        .text(Tag.Symbol, terms.instrument.symbol)
        .text(Tag.Side, SIDE_CODES[terms.side])
        .int(Tag.IOIShares, terms.quantity)
        .price(Tag.Price, terms.price)
        .text(Tag.Currency, this.statedCurrency(terms.instrument))
        .text(Tag.QuoteRoomID, terms.room),
    );
  }
}
